package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.text.StandardText;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value that was taken from the input into a scalar that is no number, or reports why not.
 */
final class Scalars {
  private Scalars() {}

  static boolean toBoolean(ReadingCursor in, @Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (in.coercing && value instanceof String text) {
      String word = text.strip().toLowerCase(Locale.ROOT);
      if (List.of("true", "yes", "on", "1").contains(word)) {
        return true;
      }
      if (List.of("false", "no", "off", "0").contains(word)) {
        return false;
      }
    }
    in.reportKind("boolean", Kind.of(value));
    return false;
  }

  static char toChar(ReadingCursor in, @Nullable Object value) {
    if (value instanceof Character c) {
      return c;
    }
    if (value instanceof String text && text.length() == 1) {
      return text.charAt(0);
    }
    in.reportKind("character", Kind.of(value));
    return 0;
  }

  static @Nullable String toText(ReadingCursor in, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    refuseAsText(in, value);
    return null;
  }

  static <T> @Nullable T toTextType(
      ReadingCursor in, @Nullable Object value, StandardText<T> type) {
    if (value instanceof String text) {
      T parsed = type.parse(text);
      if (parsed == null) {
        in.report(Finding.of(type.refusalOf(text), "format", type.name));
      }
      return parsed;
    }
    if (type.type.isInstance(value)) {
      return type.type.cast(value instanceof byte[] bytes ? bytes.clone() : value);
    }
    refuseAsText(in, value);
    return null;
  }

  static <E extends Enum<E>> @Nullable E toEnum(
      ReadingCursor in, @Nullable Object value, EnumTable<E> names) {
    if (value instanceof String text) {
      E constant = names.find(text, in.coercing);
      if (constant == null) {
        in.report(names.failure());
      }
      return constant;
    }
    if (names.type.isInstance(value)) {
      return names.type.cast(value);
    }
    refuseAsText(in, value);
    return null;
  }

  private static void refuseAsText(ReadingCursor in, @Nullable Object value) {
    // A UUID in a tree travels as a string, but "must be a string, not a string" helps nobody.
    Kind found = Kind.of(value);
    in.reportKind("string", found == Kind.STRING ? Kind.OTHER : found);
  }
}
