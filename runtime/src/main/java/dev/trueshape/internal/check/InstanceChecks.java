package dev.trueshape.internal.check;

import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.violation.RawViolation;
import org.jspecify.annotations.Nullable;

/** Checks what Java's types leave open about an existing value. */
public final class InstanceChecks {
  private InstanceChecks() {}

  /** Returns whether a value is a {@code type}, or reports why not. */
  public static boolean expect(ValidationContext in, @Nullable Object value, Class<?> type) {
    if (!type.isInstance(value)) {
      reportNotA(in, type, value);
      return false;
    }
    return true;
  }

  private static void reportNotA(ValidationContext in, Class<?> type, @Nullable Object value) {
    Kind expected = Kind.ofType(type);
    Kind found = Kind.of(value);
    if (value != null && (expected == Kind.OTHER || expected == found)) {
      in.report(
          RawViolation.of(
              "type.instance", "expected", type.getSimpleName(), "found", found.label()));
    } else {
      in.reportKind(expected.label(), found);
    }
  }

  /** Returns whether a float or double is finite, or reports that it is not. */
  public static boolean expectFinite(ValidationContext in, double value) {
    if (Double.isFinite(value)) {
      return true;
    }
    in.report(RawViolation.of("type.finite", "expected", "number", "found", Kind.OTHER.label()));
    return false;
  }

  /** Returns whether a value is read back from its text if it is written, or reports why not. */
  public static boolean expectToReadBack(ValidationContext in, Object value) {
    return in.purpose() != ValidationContext.Purpose.WRITING
        || StandardText.readsBack(value)
        || refuseText(in, value);
  }

  /** Does the same for a value that is written in a pattern. */
  public static boolean expectToReadBack(ValidationContext in, Object value, StandardText<?> text) {
    return in.purpose() != ValidationContext.Purpose.WRITING
        || text.holds(value)
        || refuseText(in, value);
  }

  private static boolean refuseText(ValidationContext in, Object value) {
    String type = value.getClass().getSimpleName();
    in.report(RawViolation.of("type.text", "expected", type, "found", Kind.OTHER.label()));
    return false;
  }

  /** Reports the current value, which has no JSON form, if it is about to be written. */
  public static void refuseToWrite(ValidationContext in) {
    if (in.purpose() == ValidationContext.Purpose.WRITING) {
      in.report(noJsonForm());
    }
  }

  static RawViolation noJsonForm() {
    return RawViolation.of("type.json", "expected", "JSON", "found", Kind.OTHER.label());
  }

  /** Checks that a variant's own tag would choose that variant. */
  public static void checkTag(ValidationContext in, @Nullable Object tag, TagTable tags) {
    int choice = tag == null ? TagTable.MISSING : tags.choose(Numbers.asTag(tag, in.options()));
    if (choice < 0) {
      in.reportAt(tags.step(), tags.violation(choice));
    }
  }
}
