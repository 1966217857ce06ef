package dev.trueshape.hostile.fuzz;

import dev.trueshape.Patch;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;

/** Every kind of shape in one type. Little is required, so that mutated input is often valid. */
@Validated(nullableByDefault = true)
record Sample(
    Numbers numbers,
    Texts texts,
    Formats formats,
    Containers containers,
    Strict strict,
    Open open,
    Page<Shape> page,
    List<Shape> shapes,
    List<Term> terms,
    List<Loose> loose,
    Optional<Object> any,
    Patch<@Size(max = 4) String> patch,
    List<Protocols.Event> events,
    List<Protocols.Filter> filters,
    List<Protocols.Call> calls,
    Protocols.Spelled spelled,
    Sample next) {

  enum Color {
    RED,
    @Key(value = "green", aliases = "grün")
    GREEN
  }

  @Brand
  record Id(@Positive int value) {}

  @Tuple
  record Point(double x, double y, OptionalDouble z) {}

  @Tuple
  @SuppressWarnings("ArrayRecordComponent") // A tuple's rest is a varargs component.
  record Row(@NotBlank String head, long... cells) {}

  @Validated
  record Page<T>(@Size(max = 3) List<T> items, OptionalInt total) {}

  @Validated(nullableByDefault = true)
  record Numbers(
      Byte i8,
      @Default("7") @Min(-5) @Max(500) int i32,
      List<Long> i64,
      List<Float> f32,
      List<Double> f64,
      List<BigInteger> big,
      List<BigDecimal> exact,
      @Digits(integer = 4, fraction = 2) @MultipleOf("0.05") BigDecimal price,
      @DecimalMax(value = "0.3", inclusive = false) Double ratio,
      Boolean flag) {}

  @Validated(nullableByDefault = true)
  record Texts(
      Character letter,
      @Trim @Size(min = 1, max = 8) String name,
      @Pattern(regexp = "[A-Z]{3}-\\d+") String sku,
      @OneOf({"a", "é"}) String choice,
      UUID uuid,
      URI uri,
      Locale locale,
      Currency currency,
      Instant instant,
      LocalDate date,
      LocalTime time,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      YearMonth month,
      Duration duration,
      Period period,
      List<byte[]> bytes) {}

  @Validated(nullableByDefault = true)
  record Formats(
      @Email String email,
      @Format(TextFormat.URL) String url,
      @Format(TextFormat.HOSTNAME) String host,
      @Format(TextFormat.IPV6) String ip,
      @Format(TextFormat.DATE_TIME) String when,
      @Format(TextFormat.DURATION) String span,
      @DecimalMax("10") String amount) {}

  @Validated(nullableByDefault = true)
  record Containers(
      Set<String> words,
      Set<Id> ids,
      Map<String, List<Integer>> lists,
      Map<Color, Boolean> colors,
      Map<Id, Point> points,
      List<Row> rows,
      List<int[]> grid) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Strict(
      @Key(value = "low", aliases = "min") int low,
      @Key("a_key_longer_than_two_words") int high,
      @Key("é\"\\") Optional<Color> escaped) {
    @Check(at = "high", message = "Value must not be below low")
    static boolean ordered(int low, int high) {
      return low <= high;
    }
  }

  @Validated
  record Open(@Default("x") String id, @Rest Map<String, @Min(0) Integer> rest) {}

  @Tag(key = "type")
  sealed interface Shape {
    @Tag(value = "dot", implied = true)
    record Dot(Optional<Point> at) implements Shape {}

    @Tag({"group", "layer"})
    record Group(String type, List<Shape> of) implements Shape {}

    @Tag(value = "media", key = "kind")
    sealed interface Media extends Shape {}

    @Tag("image")
    record Image(@Min(1) int width) implements Media {}

    @Tag(value = "other", fallback = true)
    record Other(String kind) implements Media {}
  }

  @Tag(key = "t", content = "c", type = int.class)
  sealed interface Term {
    @Tag("0")
    record Nil() implements Term {}

    @Tag("1")
    @Brand
    record Word(String text) implements Term {}

    @Tag("2")
    @Tuple
    record Pair(Term left, Term right) implements Term {}
  }

  @Untagged
  sealed interface Loose {
    @Brand
    record Text(String value) implements Loose {}

    @Brand
    record Count(long value) implements Loose {}

    @Tuple
    record One(Loose only) implements Loose {}

    @Tuple
    record Two(Loose first, boolean second) implements Loose {}

    record Left(Loose left) implements Loose {}

    record Right(Loose right, OptionalInt weight) implements Loose {}
  }
}
