package dev.trueshape.services;

import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.Patch;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.format.annotation.DateTimeFormat;

/** The types that the test controllers take and return. */
final class Model {
  static final String CAT = "{\"type\":\"cat\",\"name\":\"Tom\",\"age\":3}";
  static final String BAD_CAT = "{\"type\":\"cat\",\"name\":\" \",\"age\":-1}";
  static final Cat TOM = new Cat("Tom", 3);

  private Model() {}

  @Tag(key = "type")
  sealed interface Pet {}

  @Tag("cat")
  record Cat(@NotBlank String name, @Min(0) int age) implements Pet {}

  @Tag("dog")
  record Dog(@NotBlank String name, Optional<Point> lastSeen) implements Pet {}

  @Tuple
  record Point(int x, int y) {}

  @Brand
  record UserId(@Min(1) long value) {}

  @Brand
  record Slug(@jakarta.validation.constraints.Pattern(regexp = "[a-z]+") String value) {}

  /** Spring has always read this one through its factory method. */
  @Brand
  record Ticket(@Min(1) int number) {
    public static Ticket of(String text) {
      return new Ticket(Integer.parseInt(text.substring("T".length())));
    }
  }

  enum Sort {
    @Key("new")
    NEWEST,
    @Key("old")
    OLDEST
  }

  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  record Search(
      @Schema(description = "What to look for") @NotBlank String text,
      @Default("20") @Min(1) @Max(100) int pageSize,
      @Default("[]") List<Slug> tags,
      Optional<Sort> sort,
      @DateTimeFormat(pattern = "dd.MM.yyyy") Optional<LocalDate> since,
      Optional<Range> price) {}

  @Validated
  record Range(@Min(0) int from, @Min(0) int to) {}

  @Validated
  record Consent(UserId user, boolean agreed, @Default("{}") Map<String, @Min(0) Integer> scores) {}

  @Validated
  record Change(Patch<@NotBlank String> name, Optional<@NotBlank String> note) {}

  @Validated
  record Reply<T>(@Valid T data) {}

  @Validated
  record Account(@NotBlank String name, @Key(write = false) String password) {}

  interface Public {}

  interface Internal extends Public {}

  /** None of the rest is validated. */
  record Staff(
      @JsonView(Public.class) @NotBlank String name, @JsonView(Internal.class) int salary) {}

  record Home(String street, List<Pet> pets) {}

  record Filter(String text, Range price) {}
}
