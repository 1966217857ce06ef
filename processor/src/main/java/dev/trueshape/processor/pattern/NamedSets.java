package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;
import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sets of characters that have names, as Java defines them. */
final class NamedSets {
  static final CharSet ASCII = ranges("\0\177");
  static final CharSet DIGIT = ranges("09");
  static final CharSet WORD = ranges("09", "AZ", "_", "az");
  static final CharSet LINE_BREAK = ranges("\n", "\r", "\u0085", "\u2028\u2029");
  static final CharSet DOT = LINE_BREAK.complement();

  /** The characters that are one UTF-16 unit, and never half of another. */
  static final CharSet ONE_UNIT = ranges("\0\ud7ff", "\ue000\uffff");

  private static final CharSet SPACE = ranges("\t\r", " ");
  private static final CharSet VERTICAL_SPACE = LINE_BREAK.union(ranges("\n\r"));
  private static final CharSet HORIZONTAL_SPACE =
      ranges("\t", " ", "\u00a0", "\u1680", "\u180e", "\u2000\u200a", "\u202f", "\u205f", "\u3000");

  private static final Map<String, CharSet> POSIX =
      Map.ofEntries(
          entry("ASCII", ASCII),
          entry("Alnum", ranges("09", "AZ", "az")),
          entry("Alpha", ranges("AZ", "az")),
          entry("Blank", ranges("\t", " ")),
          entry("Cntrl", ranges("\0\037", "\177")),
          entry("Digit", DIGIT),
          entry("Graph", ranges("!~")),
          entry("Lower", ranges("az")),
          entry("Print", ranges(" ~")),
          entry("Punct", ranges("!/", ":@", "[`", "{~")),
          entry("Space", SPACE),
          entry("Upper", ranges("AZ")),
          entry("XDigit", ranges("09", "AF", "af")));

  /** Not those of unassigned characters, which shrink with every version of Unicode. */
  private static final Pattern CATEGORY =
      Pattern.compile("(?:Is|gc=)?(L[lmotu]?|M[cen]?|N[dlo]?|P[cdefios]?|S[ckmo]?|Z[lps]?|C[cfo])");

  /**
   * ECMA-262 refuses a script that is misspelt or too new, so only the common ones are passed on.
   */
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?:Is|sc=|script=)(Arabic|Cyrillic|Devanagari|Greek|Han|Hangul|Hebrew|Hiragana|Katakana"
              + "|Latin|Thai)");

  private NamedSets() {}

  /** Returns the set of an escape such as {@code \d}. */
  static CharSet shorthand(char letter) {
    CharSet set =
        switch (Character.toLowerCase(letter)) {
          case 'd' -> DIGIT;
          case 'h' -> HORIZONTAL_SPACE;
          case 's' -> SPACE;
          case 'v' -> VERTICAL_SPACE;
          case 'w' -> WORD;
          default -> throw new IllegalArgumentException("\\" + letter);
        };
    return Character.isUpperCase(letter) ? set.complement() : set;
  }

  /** Returns the set of {@code \p{name}}. */
  static CharSet property(String name, boolean ignoresCase) {
    CharSet posix = POSIX.get(name);
    if (posix != null) {
      return posix;
    }
    Matcher category = CATEGORY.matcher(name);
    if (category.matches()) {
      giveUpIf(ignoresCase && category.group(1).matches("L[ltu]"), "a case that is ignored");
      return CharSet.ofProperty(category.group(1));
    }
    Matcher script = SCRIPT.matcher(name);
    giveUpIf(!script.matches(), "an unknown property");
    return CharSet.ofProperty("Script=" + script.group(1));
  }

  /** Each range is its first and last character, or its only one. */
  private static CharSet ranges(String... ranges) {
    CharSet set = CharSet.NONE;
    for (String range : ranges) {
      set = set.union(CharSet.range(range.charAt(0), range.charAt(range.length() - 1)));
    }
    return set;
  }
}
