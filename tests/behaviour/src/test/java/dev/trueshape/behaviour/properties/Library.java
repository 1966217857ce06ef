package dev.trueshape.behaviour.properties;

import dev.trueshape.Patch;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A varied set of types for generated documents. {@link Documents} makes their data. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
final class Library {
  private Library() {}

  enum Genre {
    @Key(value = "sf", aliases = "science-fiction")
    SCIENCE_FICTION,
    CRIME,
    POETRY
  }

  @Brand
  record Isbn(@Pattern(regexp = "\\d{3}-\\d{2}") String text) {}

  @Tuple
  record Shelf(@Min(1) int row, @Size(max = 2) String bay, Optional<Boolean> locked) {}

  @Tuple
  record Ratings(Genre genre, @Min(0) @Max(5) int... stars) {}

  @Untagged
  sealed interface Author {
    @Brand
    record Name(@NotBlank String text) implements Author {}

    @Tuple
    record Split(String given, String family) implements Author {}

    @Brand
    record Code(@Positive long value) implements Author {}

    record Person(String name, LocalDate born) implements Author {}

    record Group(String name, @NotEmpty List<Author> members) implements Author {}

    record Anonymous(@Nullable String name) implements Author {}
  }

  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  sealed interface Item {
    @Tag(
        value = {"book", "volume"},
        implied = true)
    record Book(
        Isbn isbn,
        Author author,
        @Key(aliases = "pages") @Positive int pageCount,
        @Default("CRIME") Genre genre,
        Optional<Shelf> shelf)
        implements Item {}

    @Tag("box")
    record Box(
        @Size(max = 3) List<Item> items,
        Set<@OneOf({"new", "rare", "worn"}) String> labels,
        Patch<@DecimalMin("0") @Digits(integer = 3, fraction = 2) BigDecimal> price)
        implements Item {}

    @Tag(value = "disc", key = "layers", type = int.class)
    sealed interface Disc extends Item {}

    @Tag("1")
    record Single(@MultipleOf("0.5") double minutes) implements Disc {}

    @Tag({"2", "3"})
    record Layered(int layers, Ratings ratings, @Key(required = true) @Nullable UUID id)
        implements Disc {}
  }

  @Tag(key = "op", content = "arg")
  sealed interface Query<T> {
    @Brand
    record Is<T>(T value) implements Query<T> {}

    @Tuple
    record Both<T>(Query<T> left, Query<T> right) implements Query<T> {}

    record Page<T>(Query<T> of, @Min(0) long from, @Default("10") @Max(50) short size)
        implements Query<T> {
      @Check(at = "from", message = "Value must start a page")
      static boolean aligned(long from, short size) {
        return from % size == 0;
      }
    }

    record All<T>() implements Query<T> {}

    @Tag(fallback = true)
    record Custom<T>(String op, Optional<T> hint) implements Query<T> {}
  }

  @Validated
  record Catalogue(
      Map<Isbn, Item> items,
      Map<Genre, List<@Nullable Author>> authors,
      Map<Integer, Shelf> shelves,
      Object notes,
      @Rest Map<String, @NotBlank String> extra) {}

  /** Plain enough for Jackson to bind, so that a damaged document can become an instance. */
  @Validated(nullableByDefault = true)
  record Member(
      @NotBlank @Size(max = 6) String name,
      @Email String mail,
      @Min(6) @Max(120) Long age,
      @Size(max = 2) List<@NotNull Loan> loans,
      Map<String, @PositiveOrZero BigDecimal> fines,
      @NotEmpty @Positive long[] cards,
      Member guardian) {
    @Check(at = "guardian", message = "Value must be given for a child")
    static boolean guarded(Long age, Member guardian) {
      return age == null || age >= 18 || guardian != null;
    }
  }

  @Validated
  record Loan(
      @Pattern(regexp = "[a-z]+") String title,
      @Past LocalDate from,
      Optional<@Min(1) Integer> days,
      @AssertFalse Boolean lost) {
    @AssertTrue
    boolean isBrief() {
      return days.orElse(0) < 60;
    }
  }
}
