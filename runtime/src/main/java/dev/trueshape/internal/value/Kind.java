package dev.trueshape.internal.value;

import dev.trueshape.internal.text.StandardText;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of value in data. */
public enum Kind {
  STRING,
  NUMBER,
  BOOLEAN,
  ARRAY,
  OBJECT,
  NULL,
  /** A Java object that stands for no kind of data. */
  OTHER;

  /** Returns the kind of a value in a tree. */
  public static Kind of(@Nullable Object value) {
    return value == null ? NULL : value instanceof Numeral ? NUMBER : ofType(value.getClass());
  }

  /** Returns the kind that values of a class travel as. */
  public static Kind ofType(Class<?> type) {
    if (Map.class.isAssignableFrom(type)) {
      return OBJECT;
    } else if (Collection.class.isAssignableFrom(type) || type.isArray()) {
      return ARRAY;
    } else if (Number.class.isAssignableFrom(type)) {
      return NUMBER;
    } else if (type == Boolean.class) {
      return BOOLEAN;
    }
    boolean text =
        type == String.class || type == Character.class || Enum.class.isAssignableFrom(type);
    return text || StandardText.has(type) ? STRING : OTHER;
  }

  /** Returns this kind's name in params and generated code. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
