package dev.trueshape.processor.pattern;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes Java regular expressions, not all of which compile, and texts to try them on. Both are
 * short and rich in the characters that the dialects treat differently.
 */
final class RandomRegexes {
  /** Each character alone, and the one line break that is two. */
  static final List<String> CHARACTERS =
      Stream.concat(
              "abAB01_-]&^.# \t\n\r\013\u0085\u00a0\u2028\u00e9\u00c9\u0416\ud83d\ude00"
                  .codePoints()
                  .mapToObj(Character::toString),
              Stream.of("\r\n"))
          .toList();

  private static final List<String> COMMON = words("a a b A 0 . . \\n \\w \\s \\S [^a]");
  private static final List<String> LITERALS =
      words(
          """
          a b B 0 1 _ - - ] } & ^ # \u00e9 \ud83d\ude00 \\- \\. \\] \\^ \\& \\_ \\# \\/ \\t \\n \\r \\e
          \\x61 \\x30 \\x20 \\x85 \\x{1F600} \\u00e9 \\ud83d\\ude00 \\ud83d \\0141 \\012 \\cJ \\cj
          \\Qa.\\E \\Q]-\\E \\Q0\\E \\Q\\E
          """);
  private static final List<String> NAMED =
      words(
          """
          \\d \\D \\w \\W \\s \\S \\h \\H \\v \\V \\R \\p{Alnum} \\p{Lower} \\P{Upper} \\p{Punct}
          \\p{Space} \\pL \\p{L} \\P{L} \\p{Lu} \\p{IsLl} \\p{Z} \\p{Cc} \\p{IsCyrillic} \\p{IsAlpha}
          """);
  private static final List<String> ANCHORS = words("^ $ $ $ \\A \\z \\Z \\b \\B \\G");
  private static final List<String> OPENINGS =
      words("( ( ( (?: (?: (?<n> (?= (?! (?! (?<= (?<! (?> (?i: (?-i: (?s: (?x:");
  private static final List<String> OTHERS =
      List.of(
          "\\1", "\\1", "\\2", "\\k<n>", "(?i)", "(?s)", "(?x)", "(?-x)", "(?d)", "(?m)", "(?iu)",
          "(?U)", " ", " ", "\\ ", "#a\n");
  private static final List<String> QUANTIFIERS =
      words("? ? * * * + + {2} {0,2} {1,} *? +? ?? *+ ++ ?+ {2,}+ {1,2}+");
  private static final List<Integer> FLAGS =
      List.of(
          Pattern.CASE_INSENSITIVE,
          Pattern.COMMENTS,
          Pattern.DOTALL,
          Pattern.MULTILINE,
          Pattern.UNICODE_CASE,
          Pattern.UNIX_LINES);

  private final Random random;

  RandomRegexes(long seed) {
    random = new Random(seed);
  }

  String regex() {
    return choice(2);
  }

  int flags() {
    return FLAGS.stream().filter(flag -> oneIn(12)).reduce(0, (a, b) -> a | b);
  }

  String text() {
    return several(0, 4, () -> oneIn(2) ? pick(CHARACTERS) : pick(List.of("a", "b", "\n")));
  }

  private String choice(int depth) {
    String sequence = several(oneIn(10) ? 0 : 1, 3, () -> term(depth));
    return oneIn(5) ? sequence + "|" + choice(depth) : sequence;
  }

  private String term(int depth) {
    return oneIn(8) ? pick(ANCHORS) : atom(depth) + (oneIn(3) ? pick(QUANTIFIERS) : "");
  }

  private String atom(int depth) {
    return switch (random.nextInt(depth > 0 ? 10 : 7)) {
      case 0, 1, 2 -> pick(COMMON);
      case 3 -> pick(LITERALS);
      case 4 -> pick(NAMED);
      case 5 -> brackets(1);
      case 6 -> pick(OTHERS);
      default -> pick(OPENINGS) + choice(depth - 1) + (oneIn(12) ? ")\\1" : ")");
    };
  }

  private String brackets(int depth) {
    String members = several(1, 3, () -> member(depth));
    String others = depth > 0 && oneIn(6) ? "&&" + (oneIn(4) ? member(0) : brackets(0)) : "";
    return (oneIn(3) ? "[^" : "[") + members + others + "]";
  }

  private String member(int depth) {
    return switch (random.nextInt(depth > 0 ? 8 : 7)) {
      case 0, 1, 2 -> pick(LITERALS);
      case 3, 4 -> pick(NAMED);
      case 5 -> pick(LITERALS) + "-" + pick(LITERALS);
      case 6 -> pick(List.of("a-z", "0-9", "Z-a", " ", "-"));
      default -> brackets(depth - 1);
    };
  }

  private String several(int least, int most, Supplier<String> part) {
    return Stream.generate(part).limit(random.nextInt(least, most + 1)).collect(joining());
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
