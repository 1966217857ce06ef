package dev.trueshape.processor.model.shape;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * As much of a type's data as another type looks at: an untagged union that has it as a variant, or
 * a record that flattens it.
 *
 * @param kinds the kinds of value it may be; none if that is not known at build time
 */
public record DataOutline(Set<Kind> kinds, int minItems, int maxItems, DeclaredKeys keys) {

  /** Puts the kinds in an order that does not depend on the compiler. */
  public DataOutline {
    kinds = Collections.unmodifiableSet(new TreeSet<>(kinds));
  }

  /** Returns the outline of any value of these kinds. */
  public static DataOutline of(Kind... kinds) {
    return new DataOutline(Set.of(kinds), 0, Integer.MAX_VALUE, DeclaredKeys.NONE);
  }

  /** Returns the outline of an object. */
  public static DataOutline ofObject(DeclaredKeys keys) {
    return new DataOutline(Set.of(Kind.OBJECT), 0, Integer.MAX_VALUE, keys);
  }

  /** Returns whether the data may be of a kind. */
  public boolean is(Kind kind) {
    return kinds.contains(kind);
  }

  /** Returns an outline that holds for the data of both this one and another. */
  public DataOutline or(DataOutline other) {
    if (kinds.isEmpty() || other.kinds.isEmpty()) {
      return of();
    }
    Set<Kind> both = new TreeSet<>(kinds);
    both.addAll(other.kinds);
    return new DataOutline(
        both,
        thatAre(Kind.ARRAY, other).mapToInt(DataOutline::minItems).min().orElse(0),
        thatAre(Kind.ARRAY, other).mapToInt(DataOutline::maxItems).max().orElse(Integer.MAX_VALUE),
        thatAre(Kind.OBJECT, other)
            .map(DataOutline::keys)
            .reduce(DeclaredKeys::or)
            .orElse(DeclaredKeys.NONE));
  }

  private Stream<DataOutline> thatAre(Kind kind, DataOutline other) {
    return Stream.of(this, other).filter(each -> each.is(kind));
  }
}
