package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.Patch;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import dev.trueshape.behaviour.support.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * People store what {@code toJson} writes, so every later release must read these texts as these
 * values. Add to them, and never change or remove one.
 */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class StoredFormatTest {
  enum Plan {
    FREE,
    @Key(value = "pro", aliases = "plus")
    PROFESSIONAL
  }

  @Brand
  record UserId(long value) {}

  @Validated
  record Scalars(
      boolean flag,
      char letter,
      String text,
      byte tiny,
      short small,
      int whole,
      long big,
      float single,
      double real,
      BigInteger huge,
      BigDecimal exact,
      Plan plan,
      UserId id) {}

  @Validated
  record Texts(
      UUID id,
      URI uri,
      Locale locale,
      Currency currency,
      byte[] bytes,
      Duration duration,
      Period period,
      ZoneId zone,
      ZoneOffset offset) {}

  @Validated
  record Times(
      Instant instant,
      LocalDate date,
      LocalTime time,
      LocalDateTime local,
      OffsetTime offsetTime,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Year year,
      YearMonth month,
      MonthDay day) {}

  @Validated(naming = Naming.SNAKE_CASE)
  record Containers(
      List<@Nullable String> someList,
      Set<Plan> someSet,
      int[][] grid,
      Map<Plan, Integer> byPlan,
      Map<UserId, Object> byID,
      Optional<String> absent,
      OptionalInt present,
      Patch<String> untouched,
      Patch<String> cleared,
      @Nullable String none,
      @Key("v") @Default("1") int version,
      @Rest Map<String, Boolean> rest) {}

  @Validated
  sealed interface Event {
    record Opened(Id by) implements Event {}

    @Tag(
        value = {"edit", "change"},
        key = "rev",
        type = int.class)
    sealed interface Edit extends Event {}

    @Tag(value = "2", implied = true)
    record Replaced(List<Token> tokens) implements Edit {}

    @Tag(fallback = true)
    record Unknown(String type, @Rest Map<String, Object> data) implements Event {}
  }

  @Tag(key = "t", content = "c")
  sealed interface Token {
    @Brand
    record Word(String text) implements Token {}

    @Tuple
    record Span(int from, OptionalInt to, String... marks) implements Token {}

    record Link(URI to) implements Token {}

    record End() implements Token {}
  }

  @Untagged
  sealed interface Id {
    @Brand
    record Serial(long value) implements Id {}

    record Named(String name) implements Id {}
  }

  record Stored<T>(Validator<T> validator, T value, String json) {}

  static List<Stored<?>> stored() {
    ZonedDateTime moment = ZonedDateTime.of(2030, 1, 2, 3, 4, 0, 0, ZoneId.of("Europe/Paris"));
    return List.of(
        new Stored<>(
            validatorOf(Scalars.class),
            new Scalars(
                true,
                'é',
                "\"\\/\n\t\0📚",
                (byte) -128,
                (short) 2,
                3,
                Long.MAX_VALUE,
                0.1f,
                1.5e-7,
                BigInteger.TEN.pow(20),
                new BigDecimal("1.50"),
                Plan.PROFESSIONAL,
                new UserId(7)),
            """
            {"flag":true,"letter":"é","text":"\\"\\\\/\\n\\t\\u0000📚","tiny":-128,"small":2,"whole":3,\
            "big":9223372036854775807,"single":0.1,"real":1.5E-7,"huge":100000000000000000000,\
            "exact":1.50,"plan":"pro","id":7}"""),
        new Stored<>(
            validatorOf(Texts.class),
            new Texts(
                new UUID(10, 11),
                URI.create("https://example.org/a%20b"),
                Locale.UK,
                Currency.getInstance("EUR"),
                new byte[] {-5, -1},
                Duration.ofMinutes(1530),
                Period.of(1, 0, 3),
                moment.getZone(),
                ZoneOffset.UTC),
            """
            {"id":"00000000-0000-000a-0000-00000000000b","uri":"https://example.org/a%20b","locale":"en-GB",\
            "currency":"EUR","bytes":"+/8=","duration":"PT25H30M","period":"P1Y3D","zone":"Europe/Paris","offset":"Z"}"""),
        new Stored<>(
            validatorOf(Times.class),
            new Times(
                moment.toInstant().plusMillis(500),
                moment.toLocalDate(),
                moment.toLocalTime(),
                moment.toLocalDateTime(),
                OffsetTime.from(moment),
                moment.toOffsetDateTime(),
                moment,
                Year.of(987),
                YearMonth.from(moment),
                MonthDay.from(moment)),
            """
            {"instant":"2030-01-02T02:04:00.500Z","date":"2030-01-02","time":"03:04:00","local":"2030-01-02T03:04:00",\
            "offsetTime":"03:04:00+01:00","offset":"2030-01-02T03:04:00+01:00",\
            "zoned":"2030-01-02T03:04:00+01:00[Europe/Paris]","year":"0987","month":"2030-01","day":"--01-02"}"""),
        new Stored<>(
            validatorOf(Containers.class),
            new Containers(
                Arrays.asList("a", null),
                Set.of(Plan.FREE),
                new int[][] {{1}, {}},
                Map.of(Plan.PROFESSIONAL, 1),
                Map.of(new UserId(-2), List.of(1, 2.5, "x")),
                Optional.empty(),
                OptionalInt.of(3),
                Patch.absent(),
                Patch.ofNull(),
                null,
                1,
                Map.of("x-beta", true)),
            """
            {"some_list":["a",null],"some_set":["FREE"],"grid":[[1],[]],"by_plan":{"pro":1},"by_id":{"-2":[1,2.5,"x"]},\
            "present":3,"cleared":null,"none":null,"v":1,"x-beta":true}"""),
        new Stored<>(
            Validators.listOf(validatorOf(Event.class)),
            List.of(
                new Event.Opened(new Id.Serial(1)),
                new Event.Opened(new Id.Named("n")),
                new Event.Unknown("closed", Map.of("at", 5))),
            """
            [{"type":"Opened","by":1},{"type":"Opened","by":{"name":"n"}},{"type":"closed","at":5}]"""),
        new Stored<>(
            validatorOf(Event.class),
            new Event.Replaced(
                List.of(
                    new Token.Word("w"),
                    new Token.Span(1, OptionalInt.empty()),
                    new Token.Span(1, OptionalInt.empty(), "m"),
                    new Token.Link(URI.create("a:b")),
                    new Token.End())),
            """
            {"type":"edit","rev":2,"tokens":[{"t":"Word","c":"w"},{"t":"Span","c":[1]},{"t":"Span","c":[1,null,"m"]},\
            {"t":"Link","c":{"to":"a:b"}},{"t":"End"}]}"""));
  }

  @ParameterizedTest
  @MethodSource("stored")
  <T> void storedTextIsReadForGood(Stored<T> stored) {
    assertThat(Values.show(Forms.read(stored.validator(), stored.json()).orElseThrow()))
        .isEqualTo(Values.show(stored.value()));
  }

  /** A change here is a change of format, which older releases must be able to read as well. */
  @ParameterizedTest
  @MethodSource("stored")
  <T> void itIsWhatIsWritten(Stored<T> stored) {
    assertThat(stored.validator().toJson(stored.value())).isEqualTo(stored.json());
  }
}
