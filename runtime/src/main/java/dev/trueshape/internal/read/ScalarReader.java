package dev.trueshape.internal.read;

import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.table.EnumTable;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.violation.RawViolation;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the scalars that are no numbers. A wrong one is read as null, false or zero. */
public final class ScalarReader {
  private ScalarReader() {}

  /** Reads a boolean. */
  public static boolean readBoolean(ValidationContext in) {
    Boolean truth = in.source().tryBoolean();
    return truth != null ? truth : toBoolean(in, NextValue.takeScalar(in));
  }

  private static boolean toBoolean(ValidationContext in, @Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (in.isCoercing() && value instanceof String text) {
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

  /** Reads a string of one UTF-16 unit. */
  public static char readChar(ValidationContext in) {
    Object value = NextValue.takeText(in);
    if (value instanceof Character c) {
      return c;
    }
    // A space or a tab is a character like any other, so it is not taken for absent.
    if (value instanceof String text && text.length() == 1) {
      return text.charAt(0);
    }
    boolean blank = in.isCoercing() && value instanceof String text && text.isBlank();
    in.reportKind("character", blank ? Kind.NULL : Kind.of(value));
    return 0;
  }

  /** Reads a string. */
  public static @Nullable String readString(ValidationContext in) {
    String text = in.source().tryString();
    return text != null ? text : toText(in, NextValue.takeText(in));
  }

  static @Nullable String toText(ValidationContext in, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    refuseAsText(in, value);
    return null;
  }

  /** Reads the standard text of a type. */
  public static <T> @Nullable T readText(ValidationContext in, StandardText<T> type) {
    T usual = type.hasUsualText ? in.source().tryText(type) : null;
    return usual != null ? usual : takeText(in, type);
  }

  private static <T> @Nullable T takeText(ValidationContext in, StandardText<T> type) {
    Object value =
        in.source().instance() instanceof byte[] ? in.source().take() : NextValue.takeScalar(in);
    if (type.takesNumbers() && Kind.of(value) == Kind.NUMBER) {
      value = Objects.requireNonNull(Numbers.asTag(value, in.options())).toString();
    }
    if (value instanceof String text) {
      T parsed = type.parse(text);
      if (parsed == null) {
        RawViolation refusal = RawViolation.of(type.refusalOf(text), "format", type.name);
        in.report(type.pattern == null ? refusal : refusal.withParam("pattern", type.pattern));
      }
      return parsed;
    }
    if (type.type.isInstance(value)) {
      return type.type.cast(value instanceof byte[] bytes ? bytes.clone() : value);
    }
    refuseAsText(in, value);
    return null;
  }

  /**
   * Reads seconds or milliseconds since 1970. Only seconds have a fraction, and none is cut off.
   */
  public static @Nullable Instant readEpoch(ValidationContext in, boolean millis) {
    Object value = NextValue.takeScalar(in);
    if (value instanceof Instant given) {
      return given;
    } else if (value instanceof Date given) {
      return StandardText.instantOf(given);
    }
    int mark = in.violations().mark();
    if (millis) {
      long count = NumberReader.toLong(in, value, Long.MIN_VALUE, Long.MAX_VALUE);
      return in.violations().isCleanSince(mark) ? Instant.ofEpochMilli(count) : null;
    }
    BigDecimal exact = NumberReader.toBigDecimal(in, value);
    long end = Instant.MAX.getEpochSecond() + 1;
    if (exact == null) {
      return null;
    } else if (exact.compareTo(BigDecimal.valueOf(Instant.MIN.getEpochSecond())) < 0) {
      in.report(RawViolation.tooSmall(Instant.MIN.getEpochSecond(), true));
    } else if (exact.compareTo(BigDecimal.valueOf(end)) >= 0) {
      in.report(RawViolation.tooLarge(end, false));
    } else if (!Decimals.isWhole(exact.scaleByPowerOfTen(9))) {
      in.report(RawViolation.of("digits", "integer", 17, "fraction", 9));
    } else {
      long nanos = exact.remainder(BigDecimal.ONE).movePointRight(9).longValue();
      return Instant.ofEpochSecond(exact.longValue(), nanos);
    }
    return null;
  }

  /** Does as {@link #readEpoch} for a {@code Date}, which holds fewer seconds than an instant. */
  public static @Nullable Date readEpochDate(ValidationContext in, boolean millis) {
    Instant instant = readEpoch(in, millis);
    try {
      return instant == null ? null : Date.from(instant);
    } catch (IllegalArgumentException tooFar) {
      in.report(
          Objects.requireNonNull(instant).getEpochSecond() < 0
              ? RawViolation.tooSmall(Long.MIN_VALUE / 1000, true)
              : RawViolation.tooLarge(Long.MAX_VALUE / 1000, true));
      return null;
    }
  }

  /** Reads the name or the number of an enum constant. */
  public static <E extends Enum<E>> @Nullable E readEnum(ValidationContext in, EnumTable<E> names) {
    int index =
        names.numbered || names.creator != null
            ? NameIndex.ABSENT
            : in.source().tryName(names.index);
    return index != NameIndex.ABSENT
        ? names.constantAt(index)
        : toEnum(in, NextValue.takeScalar(in), names);
  }

  private static <E extends Enum<E>> @Nullable E toEnum(
      ValidationContext in, @Nullable Object value, EnumTable<E> names) {
    if (names.type.isInstance(value)) {
      return names.type.cast(value);
    }
    E constant;
    if (names.numbered && !(value instanceof String name && names.isAlias(name))) {
      BigDecimal number = NumberReader.toWhole(in, value);
      if (number == null) {
        return null;
      }
      constant = names.find(number);
    } else if (value instanceof String text) {
      constant = names.find(text, in.isCoercing());
    } else {
      refuseAsText(in, value);
      return null;
    }
    if (constant == null && names.fallback == null) {
      in.report(names.violation());
    }
    return constant != null ? constant : names.fallback;
  }

  /** Reads an instance of a functional interface, which only a tree can hold. */
  @SuppressWarnings("unchecked") // A function's type arguments cannot be tested without calling it.
  public static <F> @Nullable F readCallback(ValidationContext in, Class<? super F> type) {
    Object value = in.source().instance();
    if (type.isInstance(value)) {
      return (F) value;
    }
    NextValue.refuse(in, "function");
    return null;
  }

  private static void refuseAsText(ValidationContext in, @Nullable Object value) {
    // A UUID in a tree travels as a string, but "must be a string, not a string" helps nobody.
    Kind found = Kind.of(value);
    in.reportKind("string", found == Kind.STRING ? Kind.OTHER : found);
  }
}
