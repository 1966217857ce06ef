package dev.trueshape.spi;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.corpus;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;

import dev.trueshape.annotations.TextFormat;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatsTest {
  private static void assertFormat(TextFormat format, List<String> right, List<String> wrong) {
    assertThat(right.stream().filter(text -> !Checks.hasFormat(text, format)).toList()).isEmpty();
    assertThat(wrong.stream().filter(text -> Checks.hasFormat(text, format)).toList()).isEmpty();
  }

  @Test
  void formatsAgreeWithTheJsonSchemaTestSuite() throws IOException {
    int tried = 0;
    List<String> wrong = new ArrayList<>();
    for (String name :
        List.of(
            "email",
            "uri",
            "uuid",
            "date",
            "time",
            "date-time",
            "duration",
            "ipv4",
            "ipv6",
            "hostname")) {
      byte[] file = Files.readAllBytes(corpus("formats").resolve(name + ".json"));
      for (Map<String, Object> group : listOf(mapOf(any())).validateJson(file).orElseThrow()) {
        for (Map<String, Object> test :
            listOf(mapOf(any())).validate(group.get("tests")).orElseThrow()) {
          // Judging an xn-- label takes the IDNA tables.
          if (test.get("data") instanceof String text
              && !(name.equals("hostname") && text.toLowerCase(Locale.ROOT).contains("xn--"))) {
            tried++;
            if (!test.get("valid").equals(accepts(name, text))) {
              wrong.add(name + " " + text);
            }
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(tried).isEqualTo(363);
  }

  private static boolean accepts(String name, String text) {
    return name.equals("email")
        ? Checks.isEmail(text)
        : Checks.hasFormat(
            text, TextFormat.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  @Test
  void formatsThatTheSuiteLacks() {
    assertFormat(
        TextFormat.E164,
        List.of("+12025550123"),
        List.of("12025550123", "+0123", "+1 202", "+" + "1".repeat(16)));
    assertFormat(
        TextFormat.URL,
        List.of("https://example.org/a?b#c", "HTTP://[2001:db8::1]:80"),
        List.of("ftp://example.org", "http:///a", "http:a", "https://a b"));
    assertFormat(
        TextFormat.BASE64,
        List.of("", "aGk=", "aA==", "+/+/"),
        List.of("aGk", "a===", "aG-_", "aG k"));
  }

  @Test
  void noPartOfAValidTextMakesACheckThrow() {
    List<String> samples =
        List.of(
            "2030-01-31T09:30:00.5+01:00",
            "P1Y2MT3H",
            "\"a\\\"\"@[IPv6:2001:db8::192.0.2.1]",
            "http://u@[v1.a]:8/%41?b#c");
    int accepted = 0;
    for (String sample : samples) {
      for (int from = 0; from < sample.length(); from++) {
        for (int to = from; to <= sample.length(); to++) {
          String text = sample.substring(from, to);
          accepted += Checks.isEmail(text) ? 1 : 0;
          for (TextFormat format : TextFormat.values()) {
            accepted += Checks.hasFormat(text, format) ? 1 : 0;
          }
        }
      }
    }
    assertThat(accepted).isGreaterThan(samples.size());
  }

  @Test
  void numbersAreComparedInDecimal() {
    BigDecimal cent = new BigDecimal("0.01");
    assertThat(Checks.isMultiple(19.99, cent)).isTrue();
    assertThat(Checks.isMultiple(0.07f, cent)).isTrue();
    assertThat(Checks.isMultiple(0.005, cent)).isFalse();
    assertThat(Checks.hasDigits(12.50, 2, 1)).isTrue();
    assertThat(Checks.hasDigits(new BigDecimal("12.50"), 2, 1)).isFalse();
    assertThat(Checks.hasDigits(100, 2, 1)).isFalse();
    assertThat(Checks.isAbove(cent, cent, true)).isTrue();
    assertThat(Checks.isBelow(cent, cent, false)).isFalse();
  }
}
