package dev.trueshape.processor.model.shape;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * As much of a type's data as an untagged union looks at.
 *
 * @param kinds the kinds of value it may be; none if that is not known at build time
 * @param requiredKeys as an object, the keys it must have, and their aliases
 * @param optionalKeys the other keys it declares
 */
public record DataOutline(
    Set<Kind> kinds,
    int minItems,
    int maxItems,
    Set<String> requiredKeys,
    Set<String> optionalKeys) {

  /** Puts each set in an order that does not depend on the compiler. */
  public DataOutline {
    kinds = Collections.unmodifiableSet(new TreeSet<>(kinds));
    requiredKeys = Collections.unmodifiableSet(new TreeSet<>(requiredKeys));
    optionalKeys = Collections.unmodifiableSet(new TreeSet<>(optionalKeys));
  }

  /** Returns the outline of any value of these kinds. */
  public static DataOutline of(Kind... kinds) {
    return new DataOutline(Set.of(kinds), 0, Integer.MAX_VALUE, Set.of(), Set.of());
  }

  /** Returns the outline of an object. */
  public static DataOutline ofObject(Set<String> required, Set<String> optional) {
    return new DataOutline(Set.of(Kind.OBJECT), 0, Integer.MAX_VALUE, required, optional);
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
    List<DataOutline> arrays = Stream.of(this, other).filter(each -> each.is(Kind.ARRAY)).toList();
    Set<String> required = union(requiredKeys, other.requiredKeys);
    Stream.of(this, other)
        .filter(each -> each.is(Kind.OBJECT))
        .forEach(object -> required.retainAll(object.requiredKeys));
    Set<String> optional = union(declaredKeys(), other.declaredKeys());
    optional.removeAll(required);
    return new DataOutline(
        union(kinds, other.kinds),
        arrays.stream().mapToInt(DataOutline::minItems).min().orElse(0),
        arrays.stream().mapToInt(DataOutline::maxItems).max().orElse(Integer.MAX_VALUE),
        required,
        optional);
  }

  /** Returns all the keys that it declares. */
  public Set<String> declaredKeys() {
    return union(requiredKeys, optionalKeys);
  }

  private static <T> Set<T> union(Set<T> first, Set<T> second) {
    Set<T> both = new TreeSet<>(first);
    both.addAll(second);
    return both;
  }
}
