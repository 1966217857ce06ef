package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;
import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a Java regular expression, and the flags that hold there. */
final class RegexScanner {
  /** Other escapes are matched too, so that the second half of {@code \\Q} starts nothing. */
  private static final Pattern QUOTATION =
      Pattern.compile("\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.", Pattern.DOTALL);

  /** Only comments whose end is plain: flags, and quotations in them, could move any other. */
  private static final Pattern IGNORED = Pattern.compile("\\s+|#[^\\\\\\x00\\v]*(?:\\r?\\n|\\z)");

  private final String regex;
  private int position;
  private int flags;

  RegexScanner(String regex, int flags) {
    this.regex = QUOTATION.matcher(regex).replaceAll(RegexScanner::unquote);
    this.flags = flags;
  }

  /** Turns a quotation into escapes, as it may stand wherever they do. */
  private static String unquote(MatchResult match) {
    String quoted = match.group(1);
    return Matcher.quoteReplacement(
        quoted == null
            ? match.group()
            : quoted.codePoints().mapToObj("\\x{%x}"::formatted).collect(joining()));
  }

  int flags() {
    return flags;
  }

  void setFlags(int flags) {
    this.flags = flags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  int position() {
    return position;
  }

  String textSince(int start) {
    return regex.substring(start, position);
  }

  boolean atEnd() {
    return position == regex.length();
  }

  boolean sees(String text) {
    return regex.startsWith(text, position);
  }

  boolean seesDigit() {
    return !atEnd() && Character.isDigit(regex.charAt(position));
  }

  /** Moves past a text, if it comes next. */
  boolean take(String text) {
    boolean seen = sees(text);
    if (seen) {
      position += text.length();
    }
    return seen;
  }

  /** Moves past a token, if it comes next. */
  Optional<MatchResult> take(Pattern token) {
    Matcher matcher = token.matcher(regex).region(position, regex.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  int takeCodePoint() {
    giveUpIf(atEnd(), "an early end");
    int codePoint = regex.codePointAt(position);
    position += Character.charCount(codePoint);
    return codePoint;
  }

  /** Moves past white space and comments, if the flags allow them. */
  void skipIgnored() {
    boolean more = has(Pattern.COMMENTS);
    while (more) {
      more = take(IGNORED).isPresent();
    }
    giveUpIf(has(Pattern.COMMENTS) && sees("#"), "a comment of unclear length");
  }
}
