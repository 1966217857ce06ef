package dev.trueshape.hostile.fuzz;

import dev.trueshape.Patch;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Equality of data: order matters, arrays count by content, and numbers by value. */
final class SameData {
  private SameData() {}

  static boolean test(Object a, Object b) {
    if (a instanceof Number x && b instanceof Number y) {
      return sameNumber(x, y);
    }
    List<?> left = parts(a);
    List<?> right = parts(b);
    if (left == null || right == null) {
      return Objects.equals(a, b);
    }
    boolean same = left.size() == right.size();
    for (int i = 0; same && i < left.size(); i++) {
      same = test(left.get(i), right.get(i));
    }
    return same;
  }

  private static boolean sameNumber(Number a, Number b) {
    if (a instanceof Double && b instanceof Double) {
      return a.doubleValue() == b.doubleValue(); // A tree's exact zero has no sign.
    } else if (b instanceof Double) {
      return sameNumber(b, a);
    }
    BigDecimal exact = new BigDecimal(b.toString());
    if (new BigDecimal(a.toString()).compareTo(exact) == 0) {
      return true;
    }
    // A double may stand for a decimal that it gives back when rounded to as many digits.
    MathContext digits = new MathContext(exact.stripTrailingZeros().precision());
    return a instanceof Double value
        && value == Double.parseDouble(b.toString())
        && new BigDecimal(value).round(digits).compareTo(exact) == 0;
  }

  /** Returns what kind of container a value is, followed by its content; or null for a scalar. */
  private static List<?> parts(Object value) {
    List<Object> parts = new ArrayList<>();
    if (value instanceof Record) {
      parts.add(value.getClass());
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        parts.add(get(component, value));
      }
    } else if (value instanceof Map<?, ?> map) {
      parts.add(Map.class);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(entry.getKey());
        parts.add(entry.getValue());
      }
    } else if (value instanceof Collection<?> items) {
      parts.add(Collection.class);
      parts.addAll(items);
    } else if (value != null && value.getClass().isArray()) {
      parts.add(value.getClass());
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(Array.get(value, i));
      }
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      return List.of(Optional.class, optional.get());
    } else if (value instanceof OptionalDouble optional && optional.isPresent()) {
      return List.of(OptionalDouble.class, optional.getAsDouble());
    } else if (value instanceof Patch<?> patch && patch.isPresent()) {
      return List.of(Patch.class, patch.get());
    }
    return parts.isEmpty() ? null : parts;
  }

  private static Object get(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }
}
