package dev.trueshape.internal.read;

import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.value.Kind;
import org.jspecify.annotations.Nullable;

/** The ways to consume a value that all readers share, with what coercion makes of them. */
public final class NextValue {
  private NextValue() {}

  /** Returns whether coercion is on and the next value is blank text. */
  public static boolean isCoercedBlank(ValidationContext in) {
    return in.isCoercing() && in.source().peekBlank();
  }

  /** Returns whether the next value is one for which its key counts as absent. */
  static boolean isAbsent(ValidationContext in, KeyTable.Entry key) {
    Source source = in.source();
    return (key.nullIsAbsent && source.peekKind() == Kind.NULL)
        || (key.blankIsAbsent && source.peekKind() == Kind.STRING && source.peekBlank());
  }

  /** Consumes the next value if coercion is on and it is blank text. */
  public static boolean skipBlank(ValidationContext in) {
    boolean blank = isCoercedBlank(in);
    if (blank) {
      in.source().skipValue();
    }
    return blank;
  }

  /** Consumes the next value, and reports that it is not of the kind expected. */
  static void refuse(ValidationContext in, String expected) {
    // Any shorter, and C1 inlines this into each reader, which then needs a fifth more stack.
    Kind found = isCoercedBlank(in) ? Kind.NULL : in.source().peekKind();
    in.source().skipValue();
    in.reportKind(expected, found);
  }

  /** Consumes the next value for a scalar that is not a string. Blank text may count as absent. */
  static @Nullable Object takeScalar(ValidationContext in) {
    if (!in.isCoercing() || in.isOnKey()) {
      return in.source().take();
    }
    Object value = in.source().takeUnwrapped();
    return value instanceof String text && text.isBlank() ? null : value;
  }

  /** Consumes the next value for a string or a character. */
  static @Nullable Object takeText(ValidationContext in) {
    return in.isCoercing() ? in.source().takeUnwrapped() : in.source().take();
  }
}
