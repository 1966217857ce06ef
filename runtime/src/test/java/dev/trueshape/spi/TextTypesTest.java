package dev.trueshape.spi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.ValidationOptions.defaults;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Validator;
import java.io.File;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TextTypesTest {
  private static <T> void assertText(Class<T> type, String right, String wrong, String formShown) {
    TextType<T> text = TextType.of(type);
    Validator<T> validator = reading(in -> in.readText(text));
    T value = validator.validateJson("\"" + right + "\"").orElseThrow();
    assertThat(text.format(value)).isEqualTo(right);
    assertThat(text.format(validator.validate(value).orElseThrow())).isEqualTo(right);
    assertThat(verdict(validator, "'" + wrong + "'")).isEqualTo(":format");
    assertThat(first(validator.validate(wrong)).message()).contains(formShown);
    assertThat(verdict(validator, "2030")).isEqualTo(":type");
  }

  @Test
  void datesAndTimes() {
    assertText(LocalDate.class, "2024-02-29", "2023-02-29", "YYYY-MM-DD");
    assertText(LocalTime.class, "09:30:00", "9.30", "09:30:00");
    assertText(LocalDateTime.class, "2030-01-31T09:30:00", "31.01.2030 09:30", "T09:30:00");
    assertText(Instant.class, "2030-01-31T09:30:00Z", "2030-01-31T09:30:00", "with an offset");
    assertText(OffsetTime.class, "09:30:00+01:00", "09:30:00", "with an offset");
    assertText(OffsetDateTime.class, "2030-01-31T09:30:00-05:00", "2030-01-31", "with an offset");
    assertText(
        ZonedDateTime.class, "2030-01-31T09:30:00+01:00[Europe/Paris]", "2030-01-31", "zone");
    assertText(Year.class, "0800", "MMXXX", "2030");
    assertText(YearMonth.class, "+12030-01", "01/2030", "2030-01");
    assertText(MonthDay.class, "--02-29", "--02-30", "--01-31");
    assertText(Duration.class, "PT1H30M", "90", "PT1H30M");
    assertText(Period.class, "P1Y", "P99999999999Y", "P1Y2M3D");
    assertText(ZoneId.class, "Europe/Paris", "europe/paris", "Europe/Paris");
    assertText(ZoneOffset.class, "+01:00", "+25:00", "+01:00");
  }

  @Test
  void otherTypes() {
    assertText(UUID.class, "123e4567-e89b-12d3-a456-426614174000", "1-2-3-4-5", "xxxxxxxx-xxxx");
    assertText(URI.class, "https://example.org/a", "a b", "URI");
    assertText(Locale.class, "en-GB", "en_GB", "en-GB");
    assertText(Currency.class, "EUR", "EUr", "EUR");
    assertText(byte[].class, "aGk=", "aGk", "padding");
    assertThrows(IllegalArgumentException.class, () -> TextType.of(File.class));
  }

  @Test
  void thePresentIsAsPreciseAsTheValue() {
    Clock clock = Clock.fixed(Instant.parse("2030-06-15T12:00:00Z"), ZoneOffset.ofHours(2));
    Validator<Integer> sign =
        reading(in -> Integer.signum(in.compareToNow((TemporalAccessor) in.readAny())))
            .with(defaults().withClock(clock));
    List<Object> present =
        List.of(
            Year.of(2030),
            YearMonth.of(2030, 6),
            MonthDay.of(6, 15),
            LocalDate.of(2030, 6, 15),
            LocalTime.of(14, 0),
            LocalDateTime.of(2030, 6, 15, 14, 0),
            OffsetTime.parse("12:00Z"),
            OffsetDateTime.parse("2030-06-15T13:00+01:00"));
    for (Object value : present) {
      assertWithMessage("%s", value).that(sign.validate(value).orElseThrow()).isEqualTo(0);
    }
    assertThat(sign.validate(Instant.EPOCH).orElseThrow()).isEqualTo(-1);
    assertThat(sign.validate(Year.of(2031)).orElseThrow()).isEqualTo(1);
  }
}
