package dev.trueshape.behaviour.adopted;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.AsJackson.asJackson;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.AsJackson;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.net.URL;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Enums, records of one value, and the types that Jackson spells in its own way. */
class ValuesTest {
  enum Status {
    ACTIVE("a"),
    @JsonAlias("shut")
    CLOSED("c"),
    UNSET(null);

    private final String code;

    Status(String code) {
      this.code = code;
    }

    @JsonValue
    private String code() {
      return code;
    }
  }

  enum Size {
    SMALL,
    LARGE;

    @JsonCreator
    static Size of(String text) throws IOException {
      if (text.isEmpty()) {
        throw new IOException("Unknown: " + text);
      }
      return text.equalsIgnoreCase("small") ? SMALL : text.equalsIgnoreCase("large") ? LARGE : null;
    }
  }

  enum Rank {
    FIRST(10_000_000_000L),
    SECOND(2);

    @JsonValue final long number;

    Rank(long number) {
      this.number = number;
    }

    @JsonCreator
    static Rank of(long number) {
      return number > 2 ? FIRST : SECOND;
    }
  }

  enum Sign {
    PLUS {
      @Override
      public String toString() {
        return "+";
      }
    },
    MINUS
  }

  enum Colour {
    RED,
    @JsonEnumDefaultValue
    OTHER
  }

  record Stock(
      Status status,
      Size size,
      Rank rank,
      Sign sign,
      Colour colour,
      @Default("CLOSED") Status usual) {}

  @Test
  void anEnumIsNamedAndFoundByItsOwnMembers() {
    asJackson(
        Stock.class,
        "{'status':'a','size':'Small','rank':7,'sign':'+','colour':'RED','usual':'a'}",
        "{'status':'shut','rank':2,'sign':'MINUS','usual':'c'}");
    AsJackson.assertWrites(
        Stock.class, new Stock(Status.UNSET, null, Rank.FIRST, null, null, Status.ACTIVE));
    cases(Stock.class)
        .rows(
            """
        {"status":"ACTIVE","rank":"2","sign":"PLUS"} => status:not_allowed, rank:type, sign:not_allowed
        {"size":""}       ~> size:not_allowed
        {"size":"huge"}   ~> size:not_allowed
        {"colour":"PINK"} => = Stock[status=null, size=null, rank=null, sign=null, colour=OTHER, usual=CLOSED]
        """);
    assertThat(only(validatorOf(Stock.class).validateJson("{\"status\":\"x\"}")).message())
        .isEqualTo("Value must be one of \"a\", \"c\"");
  }

  @Validated(jackson = false)
  record Plain(Sign sign) {}

  @Test
  void anEnumIsReadAsTheRecordThatHoldsItSays() {
    cases(Plain.class).writes(new Plain(Sign.PLUS), "{\"sign\":\"PLUS\"}");
  }

  record Sku(@JsonValue @NotBlank String value) {
    @JsonCreator
    Sku {}
  }

  record Word(@jakarta.validation.constraints.Size(max = 3) String text) {
    @JsonCreator
    static Word of(String text) {
      return new Word(text.toLowerCase(Locale.ROOT));
    }

    @JsonValue
    String shouted() {
      return text.toUpperCase(Locale.ROOT);
    }
  }

  record OrderId(@NotNull UUID value) {
    @JsonCreator
    static OrderId parse(String text) {
      return new OrderId(UUID.fromString(text.substring("o-".length())));
    }

    @JsonValue
    @Override
    public String toString() {
      return "o-" + value;
    }
  }

  record Count(@JsonValue long value) {}

  record Day(@JsonValue @JsonFormat(pattern = "dd.MM.yyyy") LocalDate value) {}

  record Line(
      Sku sku, Word word, OrderId order, Count count, Day day, Map<OrderId, Count> byOrder) {}

  record Tally(Map<Count, Sku> byCount) {}

  @Test
  void aRecordWithAValueTravelsAsThat() {
    String id = "'o-00000000-0000-0000-0000-000000000001'";
    asJackson(
        Line.class,
        "{'sku':'A-1','word':'Abc','order':"
            + id
            + ",'count':1,'day':'31.01.2030','byOrder':{"
            + id
            + ":2}}");
    cases(Line.class)
        .rows(
            """
        {"sku":" ","word":"long","count":1.5} => sku:blank, word:too_long, count:type
        {"order":"o-1","day":"31.02.2030"}    => order:check, day:format
        """);
  }

  @Test
  void suchARecordCanBeAKeyOfAnyMap() throws NoSuchFieldException {
    cases(Tally.class)
        .writes(new Tally(Map.of(new Count(7), new Sku("a"))), "{\"byCount\":{\"7\":\"a\"}}");
    assertThat(
            Validators.forType(Tally.class.getDeclaredField("byCount").getGenericType())
                .validateJson("{\"7\":\"a\"}")
                .orElseThrow())
        .isEqualTo(Map.of(new Count(7), new Sku("a")));
  }

  record Times(
      Date date,
      LocalDate day,
      LocalDateTime local,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Year year,
      Month month,
      Locale locale,
      URL link) {}

  @Test
  void whatBrowsersAndOlderClientsSendIsReadAsJacksonReadsIt() {
    asJackson(
        Times.class,
        "{'date':'2030-07-01','day':'2030-07-01T23:30:00.000Z','local':'2030-07-01T23:30:00.120Z','year':'2030','month':'MAY','locale':'de_AT'}",
        "{'date':'2030-07-01T09:30:00','day':'2030-07-01T23:30:00','year':5,'month':5,'link':'https://a.invalid/b c'}",
        "{'date':'2030-07-01T09:30:00.123456+0200','offset':'2030-07-01T09:30:00+05:00','zoned':'2030-07-01T09:30:00+02:00[Europe/Paris]'}");
    cases(Times.class)
        .rows(
            """
        {"date":1,"year":1.5,"month":13}                => date:type, year:format, month:not_allowed
        {"date":"2030-02-30","day":"2030-07-01T25:00Z"} => date:format, day:format
        {"local":"2030-07-01T09:30:00+02:00"}           => local:format
        """);
  }

  record Report(
      @JsonFormat(pattern = "yyyy-MM-dd") Date day,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) @JsonFormat(pattern = "yyyy-MM")
          LocalDateTime made) {}

  @Test
  void aPatternIsReadStrictlyAndNeedNotBeWholeWhereItIsOnlyWritten() {
    AsJackson.assertWrites(
        Report.class, new Report(new java.sql.Date(0), LocalDateTime.of(2030, 1, 31, 9, 30)));
    cases(Report.class)
        .rows(
            """
        {"day":"2030-02-30"}       => day:format
        {"day":"2030-01-31T09:30"} => day:format
        """);
  }
}
