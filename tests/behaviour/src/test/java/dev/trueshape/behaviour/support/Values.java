package dev.trueshape.behaviour.support;

import static java.util.stream.Collectors.joining;

import dev.trueshape.Patch;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows and compares values in depth, which a record with an array component cannot. */
public final class Values {
  /** Asking a class for its components is slow enough to dominate the property tests. */
  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

  private Values() {}

  /** Returns what {@code toString} would, if arrays printed as lists do. */
  public static String show(Object value) {
    return render(value, false);
  }

  /** Returns a text that is the same for the same data, whatever its key order or number types. */
  public static String data(Object value) {
    return render(value, true);
  }

  private static String render(Object value, boolean canonical) {
    if (value instanceof Record) {
      return Stream.of(COMPONENTS.computeIfAbsent(value.getClass(), Class::getRecordComponents))
          .map(part -> part.getName() + "=" + render(read(part, value), canonical))
          .collect(joining(", ", value.getClass().getSimpleName() + "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      Stream<String> entries =
          map.entrySet().stream()
              .map(e -> render(e.getKey(), canonical) + "=" + render(e.getValue(), canonical));
      return (canonical ? entries.sorted() : entries).collect(joining(", ", "{", "}"));
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(item -> render(item, canonical)).collect(joining(", ", "[", "]"));
    } else if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> render(Array.get(value, i), canonical))
          .collect(joining(", ", "[", "]"));
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      return "Optional[" + render(optional.get(), canonical) + "]";
    } else if (value instanceof Patch<?> patch) {
      String empty = patch.isNull() ? "Patch.null" : "Patch.absent";
      return patch.isPresent() ? "Patch[" + render(patch.get(), canonical) + "]" : empty;
    } else if (canonical && value instanceof OptionalDouble optional && optional.isPresent()) {
      return "OptionalDouble[" + render(optional.getAsDouble(), true) + "]";
    } else if (canonical && value instanceof Number) {
      return new BigDecimal(value.toString()).stripTrailingZeros().toString();
    }
    return canonical && value instanceof String ? "'" + value + "'" : String.valueOf(value);
  }

  private static Object read(RecordComponent component, Object owner) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }
}
