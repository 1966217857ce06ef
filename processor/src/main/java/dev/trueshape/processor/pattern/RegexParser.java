package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;

import dev.trueshape.processor.pattern.Node.Anchor;
import dev.trueshape.processor.pattern.Node.BackReference;
import dev.trueshape.processor.pattern.Node.Choice;
import dev.trueshape.processor.pattern.Node.Group;
import dev.trueshape.processor.pattern.Node.LookAround;
import dev.trueshape.processor.pattern.Node.OneOf;
import dev.trueshape.processor.pattern.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the structure of a Java regular expression that is known to compile. */
final class RegexParser {
  private static final Pattern FLAGS_ALONE = Pattern.compile("\\(\\?([a-zA-Z-]*)\\)");
  private static final Pattern PLAIN_GROUP = Pattern.compile("\\(\\?([a-zA-Z-]*):");
  private static final Pattern CAPTURING_GROUP = Pattern.compile("\\((?:\\?<(\\w+)>|(?!\\?))");
  private static final Pattern LOOK_AROUND = Pattern.compile("\\(\\?<?[=!]");
  private static final Pattern ANCHOR = Pattern.compile("[$^]|\\\\[AZzBb]");
  private static final Pattern BACK_REFERENCE = Pattern.compile("\\\\(?:[1-9]|k<\\w+>)");

  private static final Map<Character, Integer> FLAGS =
      Map.of(
          'd', Pattern.UNIX_LINES,
          'i', Pattern.CASE_INSENSITIVE,
          'm', Pattern.MULTILINE,
          's', Pattern.DOTALL,
          'u', Pattern.UNICODE_CASE,
          'x', Pattern.COMMENTS);

  private final RegexScanner in;
  private int groups;

  /**
   * The references to groups that are sure to have just matched. One to any other group may fail in
   * Java where it matches nothing in ECMA-262, which also clears a loop's groups at each turn.
   */
  private final List<String> safeReferences = new ArrayList<>();

  private RegexParser(RegexScanner in) {
    this.in = in;
  }

  static Node parse(String regex, int flags) {
    int known = FLAGS.values().stream().reduce(0, (a, b) -> a | b);
    giveUpIf((flags & ~known) != 0, "an unknown flag");
    return new RegexParser(new RegexScanner(regex, flags)).choice();
  }

  private Node choice() {
    List<Node> branches = new ArrayList<>();
    do {
      branches.add(sequence());
    } while (in.take("|"));
    return new Choice(branches);
  }

  private Node sequence() {
    int outer = safeReferences.size();
    List<Node> terms = new ArrayList<>();
    for (in.skipIgnored(); !in.atEnd() && !in.sees("|") && !in.sees(")"); in.skipIgnored()) {
      in.take(FLAGS_ALONE)
          .ifPresentOrElse(flags -> changeFlags(flags.group(1)), () -> terms.add(term()));
    }
    safeReferences.subList(outer, safeReferences.size()).clear();
    return new Sequence(terms);
  }

  private Node term() {
    Optional<MatchResult> capture = in.take(CAPTURING_GROUP);
    int number = capture.isPresent() ? ++groups : 0;
    Node atom = capture.isPresent() ? new Group(capture.get().group(), enclosed("")) : atom();
    in.skipIgnored();
    Optional<Quantifier> quantifier = Quantifier.read(in);
    if (quantifier.isPresent()) {
      return quantifier.get().applyTo(atom);
    }
    capture.ifPresent(opening -> safeReferences.add("\\" + number));
    capture.map(opening -> opening.group(1)).ifPresent(n -> safeReferences.add("\\k<" + n + ">"));
    return atom;
  }

  private Node atom() {
    return in.take(PLAIN_GROUP)
        .<Node>map(opening -> new Group("(?:", enclosed(opening.group(1))))
        .or(() -> in.take(LOOK_AROUND).map(opening -> lookAround(opening.group())))
        .or(() -> in.take(ANCHOR).map(anchor -> anchor(anchor.group())))
        .or(() -> in.take(BACK_REFERENCE).map(reference -> backReference(reference.group())))
        .orElseGet(() -> new CharSetParser(in).oneOf());
  }

  /** Reads up to a closing parenthesis, where any change of flags ends. */
  private Node enclosed(String flagChanges) {
    int outer = in.flags();
    changeFlags(flagChanges);
    Node body = choice();
    giveUpIf(!in.take(")"), "an open group");
    in.setFlags(outer);
    return body;
  }

  private void changeFlags(String changes) {
    boolean on = true;
    for (int i = 0; i < changes.length(); i++) {
      char letter = changes.charAt(i);
      on &= letter != '-';
      giveUpIf(letter != '-' && !FLAGS.containsKey(letter), "an unknown flag");
      int flag = FLAGS.getOrDefault(letter, 0);
      in.setFlags(on ? in.flags() | flag : in.flags() & ~flag);
    }
  }

  private Node lookAround(String opening) {
    Node body = enclosed("");
    giveUpIf(opening.contains("<") && !hasPlainLength(body), "a look-behind of unclear length");
    return new LookAround(opening, body);
  }

  /** Java looks behind by a length that it works out in UTF-16 units, and not always rightly. */
  private static boolean hasPlainLength(Node node) {
    if (node instanceof Choice choice) {
      return choice.branches().stream().allMatch(RegexParser::hasPlainLength);
    }
    if (node instanceof Sequence sequence) {
      return sequence.terms().stream().allMatch(RegexParser::hasPlainLength);
    }
    return node == Anchor.START
        || (node instanceof OneOf one && one.set().isWithin(NamedSets.ONE_UNIT));
  }

  private Node anchor(String text) {
    giveUpIf(in.has(Pattern.MULTILINE) && !text.startsWith("\\"), "an anchor for every line");
    return switch (text) {
      case "^", "\\A" -> Anchor.START;
      case "\\z" -> Anchor.END;
      case "\\b" -> Anchor.WORD_BOUNDARY;
      case "\\B" -> Anchor.NO_WORD_BOUNDARY;
      default -> {
        giveUpIf(in.has(Pattern.UNIX_LINES), "the end of a Unix line");
        yield Anchor.END_OF_LAST_LINE;
      }
    };
  }

  private Node backReference(String text) {
    in.skipIgnored();
    giveUpIf(in.seesDigit(), "a reference that may have more digits");
    giveUpIf(!safeReferences.contains(text), "a reference to a group that may not have matched");
    giveUpIf(in.has(Pattern.CASE_INSENSITIVE), "a reference that ignores case");
    return new BackReference(text);
  }
}
