package dev.trueshape.behaviour.properties;

import dev.trueshape.Patch;
import dev.trueshape.Violation;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shapes of protocols, in combination. {@link Messages} makes their data. */
final class Exchange {
  private Exchange() {}

  @Validated(naming = Naming.KEBAB_CASE)
  enum Channel {
    IN_APP,
    @Key(aliases = "email")
    BY_MAIL,
    @Key(fallback = true)
    OTHER
  }

  enum Priority {
    @Key(number = 1)
    LOW,
    @Key(number = 7)
    HIGH
  }

  enum Region {
    NORTH,
    SOUTH
  }

  @Untagged
  sealed interface Place {
    @Brand
    record Known(Region region) implements Place {}

    @Brand
    record Named(@Size(max = 6) String name) implements Place {}

    record Point(int x, int y) implements Place {}

    record Column(int x) implements Place {}

    record Row(int y, @Flatten Optional<Window> window) implements Place {}
  }

  @Validated(nullIsAbsent = true, unknownKeys = UnknownKeys.REJECT)
  record Window(
      @Min(0) int from,
      @Key(aliases = "n", blankIsAbsent = true) @Default("10") @Max(50) int size) {}

  @Validated
  record Trace(
      @As(WireFormat.TEXT) @Positive long id,
      @As(WireFormat.EPOCH_SECONDS) Instant at,
      @Flatten @Nullable Origin origin) {}

  @Validated
  record Origin(Place place, @Default("1") Priority priority) {}

  @Tag(wrapped = true)
  sealed interface Filter<T> {
    @Tag({"is", "eq"})
    @Brand
    record Is<T>(T value) implements Filter<T> {}

    @Tag("any")
    @Brand
    record Any<T>(@As(WireFormat.ONE_OR_MANY) @Size(max = 3) List<Filter<T>> filters)
        implements Filter<T> {}

    @Tag("page")
    record Page<T>(@Flatten Window window, @Flatten Filter<T> of) implements Filter<T> {}

    @Tag("all")
    record All<T>() implements Filter<T> {}
  }

  @Tag(key = "type")
  sealed interface Body {
    @Tag("search")
    record Search(@Flatten Filter<Place> filter, Patch<Channel> via) implements Body {}

    @Tag("notice")
    @Untagged
    sealed interface Notice extends Body {}

    record Text(@NotBlank String text, @As(WireFormat.ONE_OR_MANY) List<Channel> channels)
        implements Notice {}

    record Blob(
        @As(WireFormat.BASE64_URL) Optional<byte[]> key,
        Map<@DatePattern("dd.MM.yyyy") LocalDate, Priority> days)
        implements Notice {}

    @Tag("batch")
    record Batch(List<Message> messages) implements Body {
      @Check
      static List<Violation> distinct(List<Message> messages) {
        List<Long> ids = messages.stream().map(message -> message.trace().id()).toList();
        return IntStream.range(0, ids.size())
            .filter(i -> ids.indexOf(ids.get(i)) < i)
            .mapToObj(
                i -> Violation.of("messages[" + i + "].id", "check", "Value must not be repeated"))
            .toList();
      }
    }

    @Tag(fallback = true)
    record Other(String type, @Rest Map<String, @Min(0) Integer> counts) implements Body {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT, nullIsAbsent = true)
  record Message(@Flatten Body body, @Flatten Trace trace, @Nullable Message cause) {}

  @Validated
  record Query(
      @Flatten Optional<Filter<Priority>> filter,
      @Flatten Optional<Window> window,
      @Rest Map<String, Place> places) {}
}
