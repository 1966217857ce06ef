package dev.trueshape.processor.pattern;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of translations, which people read. {@link DifferentialTest} has their meaning. */
class SchemaPatternTest {
  @AutoClose private final EcmaEngine ecma = new EcmaEngine();

  @ParameterizedTest
  @CsvFileSource(resources = "/patterns.txt", delimiterString = " => ", quoteCharacter = '"')
  void translates(String regex, String outcome) {
    String pattern = SchemaPattern.of(Pattern.compile(regex).pattern(), 0).orElse("none");
    switch (outcome) {
      case "none" -> assertThat(pattern).isEqualTo("none");
      case "same" -> assertThat(pattern).isEqualTo(whole(regex));
      default -> assertThat(pattern).isEqualTo(whole(outcome));
    }
  }

  @Test
  void theAnnotationsFlagsActAsInlineOnesDo() {
    assertThat(SchemaPattern.of("a(?-i)b", Pattern.CASE_INSENSITIVE)).hasValue(whole("[Aa]b"));
    assertThat(SchemaPattern.of("a.", Pattern.DOTALL)).hasValue(whole("a[\\s\\S]"));
    assertThat(SchemaPattern.of("a + # some\n b", Pattern.COMMENTS)).hasValue(whole("a+b"));
    assertThat(SchemaPattern.of("a", Pattern.MULTILINE)).hasValue(whole("a"));
    assertThat(SchemaPattern.of("^a", Pattern.MULTILINE)).isEmpty();
    assertThat(SchemaPattern.of("a", Pattern.CANON_EQ)).isEmpty();
  }

  @Test
  void aRepeatedSurrogatePairNeedsNoFlag() {
    String smile = "\ud83d\ude00";
    String pattern = SchemaPattern.of(smile + "{2}", 0).orElseThrow();

    assertThat(ecma.compile(pattern, "").test(smile + smile)).isTrue();
  }

  /** No named set has a member beyond U+3000. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\d",
        "\\h",
        "\\s",
        "\\v",
        "\\w",
        "\\p{ASCII}",
        "\\p{Alnum}",
        "\\p{Alpha}",
        "\\p{Blank}",
        "\\p{Cntrl}",
        "\\p{Digit}",
        "\\p{Graph}",
        "\\p{Lower}",
        "\\p{Print}",
        "\\p{Punct}",
        "\\p{Space}",
        "\\p{Upper}",
        "\\p{XDigit}"
      })
  void aNamedSetHasJavasMembers(String regex) {
    assertWithMessage(regex)
        .that(members(ecma.compile(SchemaPattern.of(regex, 0).orElseThrow(), "u")))
        .isEqualTo(members(Pattern.compile(regex).asMatchPredicate()));
  }

  private static List<String> members(Predicate<String> set) {
    return IntStream.rangeClosed(0, 0x3100).mapToObj(Character::toString).filter(set).toList();
  }

  private static String whole(String pattern) {
    return "^(?:" + pattern + ")$";
  }
}
