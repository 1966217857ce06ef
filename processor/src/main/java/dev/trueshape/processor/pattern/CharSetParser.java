package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;

import dev.trueshape.processor.pattern.Node.OneOf;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what matches one character: a literal, an escape, a dot or a class in brackets. */
final class CharSetParser {
  private static final Pattern SHORTHAND = Pattern.compile("\\\\([dhswDHSWV]|v(?!-))");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])(?:([A-Z])|\\{([\\w=]+)})");

  /** The start of a construct that the parser of the structure has passed over. */
  private static final Pattern UNKNOWN_SYNTAX = Pattern.compile("[(?*+{]");

  private static final Pattern RANGE_SIGN = Pattern.compile("-(?=[^\\[\\]])");
  private static final Pattern SPACE_OR_COMMENT = Pattern.compile("[\\s#]");

  private final RegexScanner in;

  CharSetParser(RegexScanner in) {
    this.in = in;
  }

  OneOf oneOf() {
    giveUpIf(in.take(UNKNOWN_SYNTAX).isPresent(), "unknown syntax");
    giveUpIf(ignoresCase() && in.has(Pattern.UNICODE_CASE), "the cases of Unicode");
    if (in.take(".")) {
      return new OneOf(dot());
    }
    int start = in.position();
    CharSet set = in.take("[") ? brackets() : named().orElseGet(this::single);
    String source = in.textSince(start);
    giveUpIf(
        in.has(Pattern.COMMENTS)
            && source.startsWith("[")
            && SPACE_OR_COMMENT.matcher(source).find(),
        "white space or a comment in brackets");
    return !ignoresCase() && SharedSyntax.covers(source) ? new OneOf(set, source) : new OneOf(set);
  }

  private CharSet dot() {
    if (in.has(Pattern.DOTALL)) {
      return CharSet.NONE.complement();
    }
    return in.has(Pattern.UNIX_LINES) ? CharSet.range('\n', '\n').complement() : NamedSets.DOT;
  }

  /** Reads from just after an opening bracket to just after its partner. */
  private CharSet brackets() {
    boolean negated = in.take("^");
    giveUpIf(in.sees("&&"), "an intersection with nothing");
    // The first member may be a closing bracket.
    CharSet set = member();
    while (!in.sees("]") && !in.sees("&&")) {
      set = set.union(member());
    }
    while (in.take("&&[")) {
      set = set.intersection(brackets());
    }
    // How far an operand without brackets reaches has changed between releases of Java.
    giveUpIf(!in.take("]"), "an intersection with bare members");
    return negated ? set.complement() : set;
  }

  private CharSet member() {
    return in.take("[") ? brackets() : named().orElseGet(this::range);
  }

  private CharSet single() {
    int only = LiteralParser.read(in);
    return inCases(CharSet.range(only, only));
  }

  private CharSet range() {
    int first = LiteralParser.read(in);
    int last = in.take(RANGE_SIGN).isPresent() ? LiteralParser.read(in) : first;
    giveUpIf(last < first, "a backward range");
    return inCases(CharSet.range(first, last));
  }

  private Optional<CharSet> named() {
    return in.take(SHORTHAND)
        .map(escape -> NamedSets.shorthand(escape.group(1).charAt(0)))
        .or(this::property);
  }

  private Optional<CharSet> property() {
    return in.take(PROPERTY)
        .map(
            escape -> {
              String name = escape.group(2) != null ? escape.group(2) : escape.group(3);
              CharSet set = inCases(NamedSets.property(name, ignoresCase()));
              return escape.group(1).equals("P") ? set.complement() : set;
            });
  }

  private CharSet inCases(CharSet set) {
    return ignoresCase() ? set.inBothAsciiCases() : set;
  }

  private boolean ignoresCase() {
    return in.has(Pattern.CASE_INSENSITIVE);
  }
}
