package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Validated;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value is the same after it has passed through a tree or through text, or it is refused. */
@SuppressWarnings("FloatingPointLiteralPrecision") // These are the literals that JDK 17 misprints.
class UnchangedValuesTest {
  @Brand
  record Huge(BigInteger value) {}

  @Test
  void aWholeDoubleOrFloatIsThatVeryInteger() {
    Random random = new Random(1);
    for (int i = 0; i < 2_000; i++) {
      double real = (double) (random.nextLong() >> random.nextInt(1, 20));
      float single = (float) (random.nextInt() >> 1);
      assertThat(Validators.int64().validate(real).orElseThrow()).isEqualTo((long) real);
      assertThat(Validators.int32().validate(single).orElseThrow()).isEqualTo((int) single);
    }
    assertThat(Validators.int64().validate(0x1p62).orElseThrow()).isEqualTo(1L << 62);
    assertThat(Validators.int64().validate(-0x1p63).orElseThrow()).isEqualTo(Long.MIN_VALUE);
    assertThat(codes(Validators.int64().validate(0x1p63))).isEqualTo(":too_large");
  }

  @Test
  void beyondTheLongsAShortDecimalIsWhatWasMeant() {
    cases(Huge.class)
        .tree(0x1p70, "= Huge[value=" + BigInteger.TWO.pow(70) + "]")
        .tree(1e23, "= Huge[value=" + BigInteger.TEN.pow(23) + "]");
  }

  @Test
  void anUntypedNumberIsWrittenWithTheValueThatItWasRead() {
    Validator<Object> any = Validators.any();
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      long digits =
          random.nextLong(-999_999_999_999_999L, 999_999_999_999_999L) >> random.nextInt(50);
      String text = digits + "e" + random.nextInt(-40, 40);
      assertWithMessage("%s", text)
          .that(new BigDecimal(any.toJson(any.validateJson(text).orElseThrow())))
          .isEquivalentAccordingToCompareTo(new BigDecimal(text));
    }
  }

  @Test
  void aDoubleIsWrittenAlikeOnEveryJdk() {
    assertThat(
            Validators.any().toJson(List.of(2e23, -2.82879384806159e17, 0x1p30f, 1e-7, 0.5, -0.0)))
        .isEqualTo("[2.0E23,-2.82879384806159E17,1.0737418E9,1.0E-7,0.5,-0.0]");
    new Random(3)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            real ->
                assertThat(Double.parseDouble(Validators.float64().toJson(real))).isEqualTo(real));
  }

  @ParameterizedTest
  @CsvSource({
    "0.00000012, 0.00000012",
    "-1.20e-7, -0.000000120",
    "0E-8, 0.00000000",
    "1e3, 1E+3",
    "1e-101, 1E-101"
  })
  void aDecimalIsWrittenInPlainDigitsWhereThatKeepsItsScale(String read, String written) {
    cases(Validators.decimal()).writes(new BigDecimal(read), written);
  }

  @Test
  void plainDigitsAreBounded() {
    ValidationOptions defaults = ValidationOptions.defaults();
    Validator<BigDecimal> wide = Validators.decimal().with(defaults.withMaxNumberLength(1_000_000));
    Validator<BigDecimal> narrow = Validators.decimal().with(defaults.withMaxNumberLength(9));

    assertThat(wide.toJson(new BigDecimal("1e-100"))).hasLength(102);
    assertThat(wide.toJson(new BigDecimal("1e999999"))).isEqualTo("1E+999999");
    assertThat(wide.toJson(new BigDecimal("1e-999999"))).isEqualTo("1E-999999");
    assertThat(narrow.toJson(new BigDecimal("1e-8"))).isEqualTo("0.00000001");
    assertThat(narrow.toJson(new BigDecimal("1e-9"))).isEqualTo("1E-9");
  }

  @Validated
  record Page(List<@Nullable Locale> languages, Optional<URI> link, Object more) {}

  @Test
  @SuppressWarnings("deprecation") // Only the constructors make such locales.
  void aValueWhoseTextIsAnothersIsNotWritten() {
    Page page =
        new Page(
            List.of(Locale.US, new Locale("en_US"), new Locale("en", "USA"), Locale.ROOT),
            Optional.of(URI.create("mailto:a@example.org")),
            Map.of("language", new Locale("en-US")));

    List<Violation> violations =
        assertThrows(ValidationException.class, () -> validatorOf(Page.class).toJson(page))
            .violations();

    assertThat(codes(violations))
        .isEqualTo("languages[1]:type, languages[2]:type, more.language:type");
    assertThat(violations.get(0).message()).contains("this Locale would be read back as another");
  }

  @Validated
  record Sheet(byte[] data, char separator, Optional<Character> quote, URI base) {}

  @Test
  void coercionDoesNotKeepAValidValueFromBeingWritten() {
    Validator<Sheet> lenient =
        validatorOf(Sheet.class).with(ValidationOptions.defaults().withCoercion(true));

    assertThat(lenient.toJson(new Sheet(new byte[0], '\t', Optional.of(' '), URI.create(""))))
        .isEqualTo(
            """
            {"data":"","separator":"\\t","quote":" ","base":""}""");
    cases(lenient)
        .rows(
            """
        {"data":"AA==","separator":"\\t","quote":" ","base":"a"} => = Sheet[data=[0], separator=\t, quote=Optional[ ], base=a]
        {"data":"","separator":"","base":" "} ~> data:required, separator:required, base:required
        """);
  }
}
