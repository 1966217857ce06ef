package dev.trueshape.behaviour.recipes;

import dev.trueshape.Patch;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** The types that {@code docs/recipes.md} shows. */
final class Recipes {
  private Recipes() {}

  @Validated
  record Event(@Flatten Envelope envelope, @Flatten Payload payload) {}

  @Validated
  record Envelope(UUID id, @As(WireFormat.EPOCH_SECONDS) Instant time) {}

  @Tag(key = "type", content = "data")
  sealed interface Payload {
    @Tag("order.paid")
    record Paid(@Positive int cents) implements Payload {}

    @Tag("order.closed")
    record Closed() implements Payload {}
  }

  @Tag(key = "jsonrpc", value = "2.0")
  record Version() {}

  @Untagged
  sealed interface Message {
    record Request(@Flatten Version version, long id, String method) implements Message {}

    record Notification(@Flatten Version version, String method) implements Message {}

    record Success(@Flatten Version version, long id, Object result) implements Message {}

    record Failure(@Flatten Version version, long id, Problem error) implements Message {}
  }

  @Validated
  record Problem(int code, String message) {}

  @Tag(wrapped = true)
  sealed interface Filter {
    @Tag("term")
    record Term(@NotBlank String field, String value) implements Filter {}

    @Tag("all")
    @Brand
    record All(@NotEmpty List<Filter> filters) implements Filter {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record ProfileUpdate(Patch<@NotNull @NotBlank String> name, Patch<@Email String> email) {}

  @Validated
  record Page<T>(List<T> items, @Flatten Optional<Position> position) {}

  @Validated
  record Position(@Min(1) int page, @Min(0) long total) {}

  @Validated
  record Book(@NotBlank String title) {}

  static final Validator<Page<Book>> BOOKS =
      Recipes_PageValidator.of(Recipes_BookValidator.INSTANCE);

  @Validated(naming = Naming.KEBAB_CASE)
  enum Status {
    IN_TRANSIT,
    DELIVERED,
    @Key(fallback = true)
    UNKNOWN
  }

  @Validated
  record Parcel(List<Status> history) {}

  @Validated
  record Post(@As(WireFormat.TEXT) @Positive long id, List<@As(WireFormat.TEXT) Long> replies) {}

  @Validated
  record Account(@Email String email, @Key(write = false) @Size(min = 12) String password) {}

  @Validated
  record Basket(List<String> skus) {
    @Check
    static List<Violation> distinct(List<String> skus) {
      return IntStream.range(0, skus.size())
          .filter(i -> skus.indexOf(skus.get(i)) < i)
          .mapToObj(i -> Violation.of("skus[" + i + "]", "repeated", "Value must not be repeated"))
          .toList();
    }
  }
}
