package dev.trueshape.hostile;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every way in which a type can hold itself. */
final class Nested {
  private Nested() {}

  @Validated
  record Chain(Optional<Chain> next) {}

  @Validated
  record Branch(@Size(max = 2) List<Branch> children) {}

  @Validated
  record Folder(@Rest Map<String, Folder> entries) {}

  @Validated
  record Bag(Set<Bag> items) {}

  @Validated
  record Box<T>(T content) {}

  /** Recurs through another type's type argument. */
  @Validated
  record Parcel(Box<Optional<Parcel>> box) {}

  /** Needs a validator of a new type at every level. */
  @Validated
  record Growing<T>(Optional<T> value, Optional<Growing<List<T>>> next) {}

  @Tuple
  record Cell(Optional<Cell> tail) {}

  @Brand
  record Layers(List<Layer> layers) {}

  @Brand
  record Layer(Layers inner) {}

  @Tag(key = "type")
  sealed interface Tagged {
    @Tag("end")
    record End() implements Tagged {}

    @Tag("link")
    record Link(Tagged next) implements Tagged {}
  }

  /** Passes through two unions at every level. */
  @Tag(key = "type")
  sealed interface TwiceTagged {
    @Tag("end")
    record End() implements TwiceTagged {}

    @Tag(value = "link", key = "kind")
    sealed interface Link extends TwiceTagged {}

    @Tag("next")
    record Next(TwiceTagged next) implements Link {}
  }

  @Tag(key = "t", content = "c")
  sealed interface Term {
    record Zero() implements Term {}

    @Brand
    record Succ(Term of) implements Term {}
  }

  @Untagged
  sealed interface Loose {
    @Brand
    record Leaf(int value) implements Loose {}

    @Brand
    record Many(List<Loose> items) implements Loose {}

    record Left(Loose left) implements Loose {}

    record Right(Loose right) implements Loose {}
  }
}
