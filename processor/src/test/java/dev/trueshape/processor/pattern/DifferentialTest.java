package dev.trueshape.processor.pattern;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.mozilla.javascript.EcmaError;

/** Random expressions, as Java judges them, against their translations in both dialects. */
class DifferentialTest {
  private static final int EXPRESSIONS = 4_000;
  private static final Pattern NEEDS_U_FLAG =
      Pattern.compile("\\\\[pP]\\{|\\\\ud[89ab]|[\\x{10000}-\\x{10ffff}]");

  @AutoClose private final EcmaEngine ecma = new EcmaEngine();
  private final RandomRegexes random = new RandomRegexes(262);
  private final List<String> texts =
      Stream.concat(RandomRegexes.CHARACTERS.stream(), Stream.generate(random::text).limit(200))
          .distinct()
          .toList();

  @Test
  void aTranslationMatchesWhatItsOriginalDoes() {
    int matchable = 0;
    for (int i = 0; i < EXPRESSIONS; i++) {
      String regex = random.regex();
      int flags = random.flags();
      Optional<Pattern> original = compile(regex, flags);
      Optional<String> translation = original.flatMap(valid -> SchemaPattern.of(regex, flags));
      if (translation.isPresent()) {
        Predicate<String> expected = original.orElseThrow().asMatchPredicate();
        assertAgrees(
            "%s with flags %d".formatted(regex, flags), expected, translation.orElseThrow());
        matchable += texts.stream().anyMatch(expected) ? 1 : 0;
      }
    }
    // To give up on everything, or to match nothing, would agree too.
    assertThat(matchable).isAtLeast(EXPRESSIONS / 4);
  }

  @Test
  void theEngineRefusesJavasSyntax() {
    for (String regex : List.of("(?i)a", "\\p{Alnum}", "a++", "a\\-", "a]", "\\Aa")) {
      assertThrows(EcmaError.class, () -> ecma.compile(regex, "u"), regex);
    }
  }

  private void assertAgrees(String origin, Predicate<String> expected, String pattern) {
    String subject = origin + " as " + pattern;
    assertWithMessage("in Java, %s", subject)
        .that(texts.stream().filter(Pattern.compile(pattern).asMatchPredicate()).toList())
        .isEqualTo(texts.stream().filter(expected).toList());
    assertWithMessage("with the u flag, %s", subject)
        .that(texts.stream().filter(misjudged(expected, pattern, "u")).toList())
        .isEmpty();
    if (!NEEDS_U_FLAG.matcher(pattern).find()) {
      Stream<String> withoutPairs =
          texts.stream().filter(text -> text.codePoints().allMatch(Character::isBmpCodePoint));
      assertWithMessage("without the u flag, %s", subject)
          .that(withoutPairs.filter(misjudged(expected, pattern, "")).toList())
          .isEmpty();
    }
  }

  /** The one difference allowed is that a dot accepts U+0085. */
  private Predicate<String> misjudged(Predicate<String> expected, String pattern, String flags) {
    Predicate<String> actual = ecma.compile(pattern, flags);
    Predicate<String> mayBeLoose = text -> pattern.contains(".") && text.contains("\u0085");
    return text ->
        expected.test(text) ? !actual.test(text) : actual.test(text) && !mayBeLoose.test(text);
  }

  private static Optional<Pattern> compile(String regex, int flags) {
    try {
      return Optional.of(Pattern.compile(regex, flags));
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }
}
