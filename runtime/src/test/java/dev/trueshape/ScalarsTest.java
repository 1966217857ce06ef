package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.utf8;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.bool;
import static dev.trueshape.Validators.decimal;
import static dev.trueshape.Validators.enumOf;
import static dev.trueshape.Validators.float64;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.int64;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static dev.trueshape.Validators.string;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.annotations.Key;
import dev.trueshape.spi.Cursor;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScalarsTest {
  enum Country {
    US,
    @Key(value = "ca", aliases = "canada")
    CA
  }

  @Test
  void scalarsAreThemselvesOnly() {
    assertThat(accepted(string(), "'a'")).isEqualTo("a");
    assertThat(accepted(bool(), " true ")).isTrue();
    assertThat(accepted(bool(), "false")).isFalse();
    for (String other : List.of("1", "true", "[]", "{'a':1}", "['a']")) {
      assertThat(verdict(string(), other)).isEqualTo(":type");
    }
    assertThat(verdict(bool(), "'true'")).isEqualTo(":type");
    assertThat(verdict(int32(), "'1'")).isEqualTo(":type");
    assertThat(first(int32().validate("1")).params())
        .containsExactly("expected", "integer", "found", "string");
  }

  @Test
  void nullIsRequired() {
    for (Validator<?> validator :
        List.of(string(), bool(), int32(), float64(), decimal(), listOf(any()), mapOf(any()))) {
      assertThat(verdict(validator, "null")).isEqualTo(":required");
    }
    assertThat(codes(any().validateJson((String) null))).isEqualTo(":required");
    assertThat(codes(any().validateJson((byte[]) null))).isEqualTo(":required");
    assertThat(codes(any().validateJson((InputStream) null))).isEqualTo(":required");
    assertThat(accepted(any(), "null")).isNull();
  }

  @Test
  void wholeNumbersHaveAnySpellingButNoFraction() {
    for (String hundred : List.of("100", "100.0", "1e2", "1000e-1", "0.1E+3")) {
      assertThat(accepted(int32(), hundred)).isEqualTo(100);
    }
    assertThat(accepted(int32(), "-0")).isEqualTo(0);
    assertThat(verdict(int32(), "1.5")).isEqualTo(":type");
    assertThat(verdict(int64(), "1.0000000000000000000001")).isEqualTo(":type");
  }

  @Test
  void wholeNumbersNeverWrap() {
    assertThat(accepted(int32(), "-2147483648")).isEqualTo(Integer.MIN_VALUE);
    assertThat(verdict(int32(), "2147483648")).isEqualTo(":too_large");
    assertThat(verdict(int32(), "-2147483649")).isEqualTo(":too_small");
    assertThat(accepted(int64(), "-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
    assertThat(verdict(int64(), "9223372036854775808")).isEqualTo(":too_large");
    assertThat(verdict(int64(), "18446744073709551617")).isEqualTo(":too_large");
    assertThat(verdict(reading(Cursor::readByte), "128")).isEqualTo(":too_large");
    assertThat(verdict(reading(Cursor::readShort), "-32769")).isEqualTo(":too_small");
    assertThat(accepted(reading(Cursor::readBigInteger), "1e30")).isEqualTo(BigInteger.TEN.pow(30));
  }

  @Test
  void floatingPointIsFinite() {
    assertThat(verdict(float64(), "1e400")).isEqualTo(":too_large");
    assertThat(verdict(float64(), "-1e400")).isEqualTo(":too_small");
    assertThat(verdict(reading(Cursor::readFloat), "1e39")).isEqualTo(":too_large");
    assertThat(codes(float64().validate(Double.NaN))).isEqualTo(":type");
    assertThat(codes(decimal().validate(Float.POSITIVE_INFINITY))).isEqualTo(":type");
  }

  @Test
  void aFloatIsRoundedOnce() {
    String justBelowAHalf = "1.00000017881393432617187499";
    assertThat(accepted(reading(Cursor::readFloat), justBelowAHalf)).isEqualTo(Math.nextUp(1f));
  }

  @Test
  void decimalsKeepEveryDigit() {
    for (String text : List.of("1.50", "-0.001", "1E+3", "123456789012345678901234567890.10")) {
      assertThat(decimal().validateJson(text).orElseThrow()).isEqualTo(new BigDecimal(text));
    }
    assertThat(decimal().validate(Double.valueOf("2e23")).orElseThrow())
        .isEqualToIgnoringScale("2e23");
  }

  @Test
  void untypedNumbersTakeTheSmallestTypeThatLosesNothing() {
    assertThat(
            accepted(
                any(), "[1, 3000000000, 9223372036854775808, 0.1, 1e2, 0.12345678901234567891]"))
        .isEqualTo(
            List.of(
                1,
                3000000000L,
                BigInteger.TWO.pow(63),
                0.1,
                100.0,
                new BigDecimal("0.12345678901234567891")));
  }

  @Test
  void stringsAreUnescaped() {
    assertThat(accepted(string(), "'\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\ud83d\\udc15'"))
        .isEqualTo("\"\\/\b\f\n\r\té🐕");
    for (int length = 0; length < 80; length++) {
      String text = "a".repeat(length) + "é" + "€🐕".repeat(length);
      assertThat(accepted(string(), "'" + text + "'")).isEqualTo(text);
    }
  }

  @Test
  void aCharacterIsOneUnit() {
    assertThat(accepted(reading(Cursor::readChar), "'é'")).isEqualTo('é');
    assertThat(verdict(reading(Cursor::readChar), "'ab'")).isEqualTo(":type");
  }

  @Test
  void enumsGoByNameOrKey() {
    Validator<Country> country = enumOf(Country.class);
    assertThat(accepted(listOf(country), "['US', 'ca', 'canada', '\\u0055S']"))
        .containsExactly(Country.US, Country.CA, Country.CA, Country.US)
        .inOrder();
    assertThat(verdict(listOf(country), "['CA', 'us', 0]"))
        .isEqualTo("[0]:not_allowed, [1]:not_allowed, [2]:type");
    assertThat(first(country.validate("us")).message())
        .isEqualTo("Value must be one of \"US\", \"ca\"");
    assertThat(country.validate(Country.CA).orElseThrow()).isEqualTo(Country.CA);
    assertThat(country.toJson(Country.CA)).isEqualTo("\"ca\"");
  }

  @Test
  void aRangeOfBytesIsReadAlone() {
    byte[] bytes = utf8("1234.5678901234567890");
    assertThat(int32().validateJson(bytes, 1, 2).orElseThrow()).isEqualTo(23);
    assertThat(float64().validateJson(bytes, 2, 5).orElseThrow()).isEqualTo(34.56);
    assertThrows(IndexOutOfBoundsException.class, () -> int32().validateJson(bytes, 20, 2));
  }
}
