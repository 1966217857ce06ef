package dev.trueshape;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.Validators.float64;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoublesTest {
  private final Validator<Double> doubles = float64();
  private final Random random = new Random(1);

  private void assertNearest(String text) {
    double expected = Double.parseDouble(text);
    // Only a number that something follows takes the quick path.
    for (String json : List.of(text, text + " ")) {
      assertWithMessage("%s", json)
          .that(doubles.validateJson(json).toOptional())
          .isEqualTo(Double.isFinite(expected) ? Optional.of(expected) : Optional.empty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0e5",
        "0e999",
        "1e23",
        "9007199254740993",
        "9999999999999999999",
        "2.2250738585072011e-308",
        "2.2250738585072014e-308",
        "4.9e-324",
        "2.4703282292062327e-324",
        "1.7976931348623157e308",
        "1.7976931348623158e308",
        "1.7976931348623159e308",
        "1e-400"
      })
  void edges(String text) {
    assertNearest(text);
  }

  @Test
  void printedDoubles() {
    for (int i = 0; i < 50_000; i++) {
      assertNearest(Double.toString(Math.scalb(random.nextDouble(), random.nextInt(2098) - 1074)));
      assertNearest(Double.toString(random.nextDouble() * 360 - 180));
    }
  }

  @Test
  void randomDigitsAtEveryExponent() {
    for (int i = 0; i < 100_000; i++) {
      BigDecimal digits =
          new BigDecimal(new BigInteger(1 + random.nextInt(70), random), random.nextInt(20));
      assertNearest(digits.toPlainString() + "e" + (random.nextInt(680) - 350));
    }
  }

  @Test
  void nearlyHalfwayBetweenTwoDoubles() {
    for (int i = 0; i < 30_000; i++) {
      double below =
          Math.scalb(
              1 + random.nextDouble(),
              random.nextInt(i % 2 == 0 ? 140 : 2000) - (i % 2 == 0 ? 70 : 1000));
      BigDecimal half = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      assertNearest(half.round(new MathContext(17 + random.nextInt(3))).toString());
    }
  }
}
