package dev.trueshape.hostile.fuzz;

import dev.trueshape.Violation;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shapes of protocols, for {@link Sample}. */
final class Protocols {
  private Protocols() {}

  @Validated(unknownKeys = UnknownKeys.REJECT, nullIsAbsent = true)
  record Event(
      @Flatten Envelope envelope,
      @Flatten Payload payload,
      @Flatten Optional<Filter> filter,
      @Nullable Event cause) {}

  @Validated
  record Envelope(
      @As(WireFormat.TEXT) @Positive long id,
      @As(WireFormat.EPOCH_SECONDS) Instant at,
      @Flatten @Nullable Paging paging) {}

  @Validated(nullIsAbsent = true)
  record Paging(
      @Min(1) int page,
      @Key(aliases = "n", blankIsAbsent = true) @Default("20") @Max(50) int size) {}

  @Tag(key = "type", content = "data")
  sealed interface Payload {
    @Tag("paid")
    record Paid(@Positive int cents) implements Payload {}

    @Tag("closed")
    record Closed() implements Payload {}

    @Tag("open")
    record Open(@Flatten Hook hook, String name, @Flatten Optional<Paging> paging)
        implements Payload {}

    @Tag("loose")
    record Loose(
        @Flatten Filter filter,
        @Flatten Optional<Paging> paging,
        @Rest Map<String, List<Integer>> rest)
        implements Payload {}
  }

  @Tag(key = "kind")
  sealed interface Hook {
    @Tag("push")
    record Push(String ref) implements Hook {}

    @Tag(fallback = true)
    record Other(String kind, @Rest Map<String, Integer> counts) implements Hook {}
  }

  @Tag(wrapped = true)
  sealed interface Filter {
    @Tag({"term", "is"})
    record Term(@NotBlank String field) implements Filter {}

    @Tag("all")
    @Brand
    record All(@As(WireFormat.ONE_OR_MANY) List<Filter> filters) implements Filter {}

    @Tag("range")
    @Tuple
    record Range(int low, int high) implements Filter {}

    @Tag("none")
    record None() implements Filter {}
  }

  @Validated(naming = Naming.KEBAB_CASE)
  enum State {
    IN_PROGRESS,
    @Key(fallback = true)
    UNKNOWN
  }

  enum Level {
    @Key(number = 10)
    LOW,
    @Key(number = 20)
    HIGH
  }

  @Untagged
  sealed interface Call {
    record Request(long id, @Key(aliases = "m") String method) implements Call {}

    record Notification(@Key(aliases = "m") String method) implements Call {}

    record Success(long id, Optional<List<Step>> steps, @Key(required = true) Optional<Call> result)
        implements Call {}

    record Failure(long id, String error) implements Call {}

    @Brand
    record Known(State state) implements Call {}

    @Brand
    record Word(String text) implements Call {}

    @Brand
    record Leveled(Level level) implements Call {}
  }

  @Validated
  sealed interface Step {
    @Tag("stop")
    record Stop() implements Step {}

    @Tag("run")
    @Untagged
    sealed interface Run extends Step {}

    record Script(String text) implements Run {}

    record Builtin(Level code) implements Run {}
  }

  @Validated(nullableByDefault = true, nullIsAbsent = true)
  record Spelled(
      @As(WireFormat.EPOCH_MILLIS) Instant ms,
      List<@As(WireFormat.EPOCH_SECONDS) Instant> seconds,
      List<@As(WireFormat.TEXT) BigDecimal> numbers,
      Optional<@As(WireFormat.BASE64_URL) byte[]> token,
      @As(WireFormat.ONE_OR_MANY) Set<@NotBlank String> to,
      @DatePattern("dd.MM.yyyy") LocalDate day,
      @DatePattern("uuuu-MM-dd HH:mm xx") OffsetDateTime stamp,
      State state,
      Level level,
      @Key(blankIsAbsent = true) @Format(TextFormat.INTERNATIONAL_EMAIL) String mail,
      Map<LocalDate, Integer> byDay,
      Map<Level, String> byLevel,
      Map<@DatePattern("MM/yy") YearMonth, Integer> byStamp,
      @Default("[]") List<@NotNull String> codes) {
    @Check
    static List<Violation> distinct(List<String> codes) {
      return IntStream.range(0, codes == null ? 0 : codes.size())
          .filter(i -> codes.indexOf(codes.get(i)) < i)
          .mapToObj(i -> Violation.of("codes[" + i + "]", "repeated", "Value must not be repeated"))
          .toList();
    }
  }
}
