package dev.trueshape.jackson;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types that the tests read and write. All are package-private, as their validators are. */
final class Model {
  private Model() {}

  @Tag(key = "type")
  sealed interface Pet {}

  @Tag("cat")
  record Cat(@NotBlank String name, @Min(0) int age) implements Pet {}

  @Tag("dog")
  record Dog(@NotBlank String name, Optional<Point> lastSeen) implements Pet {}

  @Tuple
  record Point(double x, double y) {}

  @Brand
  record UserId(@Min(1) long value) {}

  @Validated(naming = Naming.SNAKE_CASE)
  record Page<T>(List<T> items, @Min(1) int pageNumber) {}

  @Validated
  record Cage<P extends Pet>(P pet) {}

  @Tag(key = "t", content = "c")
  sealed interface Outcome<T> {}

  record Done<T>(T value) implements Outcome<T> {}

  @Untagged
  sealed interface Id {}

  @Brand
  record Name(@NotBlank String value) implements Id {}

  @Brand
  record Serial(int value) implements Id {}

  @Validated
  record Numbers(BigDecimal price, BigInteger count, double ratio, float small, Object any) {}

  @Validated
  @SuppressWarnings("ArrayRecordComponent")
  record Attachment(byte[] data) {}

  @Validated
  record Rooms(Map<Integer, String> names, Map<String, Integer> flags) {}

  @Validated
  record Node(List<Node> children) {}

  @Validated(className = "RenamedRules")
  record Renamed(@Min(1) int value) {}

  enum Size {
    @Key("s")
    SMALL
  }

  /** Not validated: Jackson reads it. */
  record Home(String street, Pet pet, List<Pet> guests, Optional<Pet> visitor) {}

  /** Not validated either. */
  record Price(BigDecimal amount) {}

  /** A union of Jackson's, of which one member is validated and one holds a validated type. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "event")
  @JsonSubTypes({@JsonSubTypes.Type(Weighed.class), @JsonSubTypes.Type(Adopted.class)})
  sealed interface Event {}

  @Validated
  record Weighed(@Min(1) int grams) implements Event {}

  record Adopted(Pet pet) implements Event {}
}
