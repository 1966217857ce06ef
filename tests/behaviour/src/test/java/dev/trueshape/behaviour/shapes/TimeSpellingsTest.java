package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates, times and durations as clients send them. */
class TimeSpellingsTest {
  @Brand
  record At(Instant value) {}

  @Brand
  record Offset(OffsetDateTime value) {}

  @Brand
  record Zoned(ZonedDateTime value) {}

  @Brand
  record Local(LocalDateTime value) {}

  @Brand
  record Time(OffsetTime value) {}

  @Brand
  record Span(Duration value) {}

  @Test
  void everySpellingOfAMomentIsReadByEveryTypeThatHasAnOffset() {
    Map<String, String> times =
        Map.of("10:20", "10:20:00", "10:20:30", "10:20:30", "10:20:30.123", "10:20:30.123");
    Map<String, String> offsets =
        Map.of(
            "Z", "Z", "+0000", "Z", "+08", "+08:00", "-03", "-03:00", "-0330", "-03:30", "+05:45",
            "+05:45");
    times.forEach(
        (time, fullTime) ->
            offsets.forEach(
                (offset, fullOffset) -> {
                  OffsetDateTime meant =
                      OffsetDateTime.parse("2021-05-04T" + fullTime + fullOffset);
                  assertReads(Time.class, time + offset, new Time(meant.toOffsetTime()));
                  for (String separator : List.of("T", "t", " ")) {
                    String local = "2021-05-04" + separator + time;
                    assertReads(At.class, local + offset, new At(meant.toInstant()));
                    assertReads(Offset.class, local + offset, new Offset(meant));
                    assertReads(Zoned.class, local + offset, new Zoned(meant.toZonedDateTime()));
                    assertReads(Local.class, local, new Local(meant.toLocalDateTime()));
                  }
                }));
  }

  private static <T> void assertReads(Class<T> type, String text, T value) {
    cases(type).rows('"' + text + "\" => = " + value);
  }

  @Test
  void aZoneMayFollowAShortOffset() {
    cases(Zoned.class)
        .rows(
            """
        "2021-05-04 10:20-05[Etc/GMT+5]" => = Zoned[value=2021-05-04T10:20-05:00[Etc/GMT+5]]
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-05-04T10:20.5Z",
        "2021-05-04T10+02:00",
        "2021-05-04T10:20:30+8",
        "2021-05-04T10:20:30+080",
        "2021-05-04T10:20:30+0860",
        "2021-05-04T10:20:30+19",
        "2021-05-04  10:20:30Z",
        "2021-05-04T10:20:30 0200",
        "10:20Z",
        ":"
      })
  void whatIsOnlyNearlyATimeIsRefused(String text) {
    assertThat(codes(validatorOf(At.class).validate(text))).isEqualTo(":format");
  }

  @Test
  void aDurationMayCountWeeks() {
    cases(Span.class)
        .rows(
            """
        "P1W" => = Span[value=PT168H]
        "p2w" => = Span[value=PT336H]
        "P1W1DT1H" => = Span[value=PT193H]
        "-P1WT1H" => = Span[value=PT-169H]
        "P-1W1D" => = Span[value=PT-144H]
        "PW" ~> :format
        "P1D1W" ~> :format
        "P1W1W" ~> :format
        "PT1W" ~> :format
        "P1.5W" ~> :format
        "P99999999999999W" ~> :format
        """);
  }

  @Test
  void aMissingOffsetIsNamed() {
    for (Class<?> type : List.of(At.class, Offset.class, Zoned.class, Time.class)) {
      Violation violation =
          only(validatorOf(type).validate(type == Time.class ? "10:20" : "2021-05-04 10:20:30"));
      assertThat(violation.code()).isEqualTo("format");
      assertThat(violation.message()).contains("has no offset");
      assertThat(only(validatorOf(type).validate("soon")).message()).doesNotContain("has no");
    }
    assertThat(only(validatorOf(At.class).validate("2021-05-04T10:20")).params())
        .containsExactly("format", "date-time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1M", "P1Y", "-p1y2m", "P0Y0M1DT1H"})
  void monthsInADurationAreNamed(String text) {
    Violation violation = only(validatorOf(Span.class).validate(text));

    assertThat(violation.code()).isEqualTo("format");
    assertThat(violation.message()).contains("without years or months");
    assertThat(only(validatorOf(Span.class).validate("PT1M1")).message()).contains("PT1H30M");
  }
}
