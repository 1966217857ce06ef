package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import java.net.URI;
import java.time.DayOfWeek;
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
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Enums, and the types that travel as their standard text. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class TextTypesTest {
  enum Suit {
    CLUBS,
    @Key("♥")
    HEARTS {
      @Override
      public String toString() {
        return "red";
      }
    }
  }

  @Test
  void anEnumIsItsNameOrKeyAndNeverItsOrdinal() {
    cases(Card.class)
        .rows(
            """
        {"suit":"CLUBS"} => = Card[suit=CLUBS, day=null]
        {"suit":"♥","day":"MONDAY"} => = Card[suit=red, day=MONDAY]
        {"suit":"HEARTS","day":"monday"} => suit:not_allowed, day:not_allowed
        {"suit":"red","day":""} => suit:not_allowed, day:not_allowed
        {"suit":"0","day":" MONDAY"} => suit:not_allowed, day:not_allowed
        {"suit":0,"day":1} => suit:type, day:type
        """)
        .tree(Map.of("suit", Suit.HEARTS, "day", DayOfWeek.FRIDAY), "= Card[suit=red, day=FRIDAY]")
        .tree(Map.of("suit", DayOfWeek.FRIDAY), "suit:type");
    assertThat(only(validatorOf(Card.class).validate(Map.of("suit", "x"))).params())
        .containsExactly("allowed", List.of("CLUBS", "♥"));
  }

  @Validated
  record Card(Suit suit, @Nullable DayOfWeek day) {}

  @Validated
  record Names(UUID id, URI uri, Locale locale, Currency currency, byte[] bytes) {}

  @Test
  void identifiersAreTheirStandardText() {
    cases(Names.class)
        .rows(
            """
        {"id":"0F0E0D0C-0b0a-0908-0706-050403020100","uri":"urn:isbn:1","locale":"zh-Hant-TW","currency":"JPY","bytes":"+/8="} => = Names[id=0f0e0d0c-0b0a-0908-0706-050403020100, uri=urn:isbn:1, locale=zh_TW_#Hant, currency=JPY, bytes=[-5, -1]]
        {"id":"00000000-0000-0000-0000-000000000000","uri":"../a?b#c","locale":"de","currency":"EUR","bytes":""} => ok
        {"id":"0f0e0d0c0b0a09080706050403020100","uri":"a b","locale":"en_GB","currency":"eur","bytes":"-_8="} => id:format, uri:format, locale:format, currency:format, bytes:format
        {"id":"+f0e0d0c-0b0a-0908-0706-050403020100","uri":"%","locale":"","currency":"ZZZ","bytes":"a"} => id:format, uri:format, locale:format, currency:format, bytes:format
        {"id":1,"uri":{},"locale":["de"],"currency":978,"bytes":[1,2]} => id:type, uri:type, locale:type, currency:type, bytes:type
        """)
        .instance(
            new Names(null, null, null, null, null),
            "id:required, uri:required, locale:required, currency:required, bytes:required");
  }

  @Validated
  record Moments(
      Instant instant, OffsetDateTime offset, ZonedDateTime zoned, LocalDateTime local) {}

  @Test
  void momentsNeedAnOffsetExactlyWhereTheirTypeHasOne() {
    cases(Moments.class)
        .rows(
            """
        {"instant":"2031-05-06T07:08:09.5-01:00","offset":"2031-05-06T07:08:09+05:30","zoned":"2031-05-06T07:08:09+02:00[Europe/Oslo]","local":"2031-05-06T07:08:09"} => = Moments[instant=2031-05-06T08:08:09.500Z, offset=2031-05-06T07:08:09+05:30, zoned=2031-05-06T07:08:09+02:00[Europe/Oslo], local=2031-05-06T07:08:09]
        {"instant":"2031-05-06t07:08:00z","offset":"2031-05-06T07:08Z","zoned":"2031-05-06T07:08:00Z","local":"2031-05-06T07:08"} => ok
        {"instant":"2031-05-06T07:08:09","offset":"2031-05-06T07:08:09","zoned":"2031-05-06T07:08:09","local":"2031-05-06T07:08:09Z"} => instant:format, offset:format, zoned:format, local:format
        {"instant":"2031-02-30T00:00:00Z","offset":"2031-05-06_07:08:09Z","zoned":"2031-05-06T07:08:09Z[Mars/Base]","local":"2031-05-06"} => instant:format, offset:format, zoned:format, local:format
        """);
  }

  @Validated
  record Parts(
      LocalDate date,
      LocalTime time,
      OffsetTime offset,
      Year year,
      YearMonth month,
      MonthDay day) {}

  @Test
  void partsOfTheCalendarAreIso8601() {
    cases(Parts.class)
        .rows(
            """
        {"date":"2032-02-29","time":"23:59","offset":"01:02:03Z","year":"2032","month":"2032-12","day":"--02-29"} => = Parts[date=2032-02-29, time=23:59, offset=01:02:03Z, year=2032, month=2032-12, day=--02-29]
        {"date":"0001-01-01","time":"00:00:00.000000001","offset":"01:02-08:00","year":"0099","month":"+12345-01","day":"--12-31"} => ok
        {"date":"2031-02-29","time":"24:01","offset":"01:02:03","year":"MMXX","month":"2032-13","day":"02-29"} => date:format, time:format, offset:format, year:format, month:format, day:format
        {"date":20320229,"time":1200,"offset":0,"year":2032,"month":[2032,1],"day":true} => date:type, time:type, offset:type, year:type, month:type, day:type
        """);
  }

  @Validated
  record Spans(Duration duration, Period period, ZoneId zone, ZoneOffset offset) {}

  @Test
  void spansAndZonesAreTheirStandardText() {
    cases(Spans.class)
        .rows(
            """
        {"duration":"P1DT0.5S","period":"P1Y2W","zone":"Asia/Tokyo","offset":"-03:30"} => = Spans[duration=PT24H0.5S, period=P1Y14D, zone=Asia/Tokyo, offset=-03:30]
        {"duration":"-PT1M","period":"P0D","zone":"+01:00","offset":"Z"} => = Spans[duration=PT-1M, period=P0D, zone=+01:00, offset=Z]
        {"duration":"P1M","period":"PT1H","zone":"Tokyo","offset":"+19:00"} => duration:format, period:format, zone:format, offset:format
        """);
  }

  @Test
  void aTreeMayHoldTheJavaValues() {
    cases(Spans.class)
        .tree(
            Map.of(
                "duration",
                Duration.ZERO,
                "period",
                Period.ZERO,
                "zone",
                ZoneId.of("Asia/Tokyo"),
                "offset",
                ZoneOffset.UTC),
            "= Spans[duration=PT0S, period=P0D, zone=Asia/Tokyo, offset=Z]")
        .tree(
            Map.of(
                "duration",
                Period.ZERO,
                "period",
                Duration.ZERO,
                "zone",
                ZoneOffset.UTC,
                "offset",
                ZoneId.of("Asia/Tokyo")),
            "duration:type, period:type, offset:type");
  }

  @Test
  void bytesFromATreeAreCopied() {
    byte[] bytes = {1};
    Names names =
        validatorOf(Names.class)
            .validate(
                Map.of(
                    "id",
                    new UUID(1, 2),
                    "uri",
                    URI.create("a"),
                    "locale",
                    Locale.UK,
                    "currency",
                    Currency.getInstance("GBP"),
                    "bytes",
                    bytes))
            .orElseThrow();
    bytes[0] = 2;
    assertThat(names.bytes()).isEqualTo(new byte[] {1});
  }

  @Test
  void extremeValuesSurviveWriting() {
    cases(Moments.class)
        .instance(
            new Moments(
                Instant.MAX,
                OffsetDateTime.MAX,
                LocalDateTime.MIN.atZone(ZoneId.of("UTC")),
                LocalDateTime.MIN),
            "ok");
    cases(Parts.class)
        .instance(
            new Parts(
                LocalDate.MAX,
                LocalTime.MIDNIGHT,
                OffsetTime.MIN,
                Year.of(-1),
                YearMonth.of(10000, 1),
                MonthDay.of(1, 1)),
            "ok");
    cases(Spans.class)
        .instance(
            new Spans(
                Duration.ofMillis(-500),
                Period.of(-1, 2, -3),
                ZoneId.of("UTC+01:00"),
                ZoneOffset.ofTotalSeconds(1)),
            "ok");
  }
}
