package dev.trueshape;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Another library's way to read and write the types that have no validator, such as the {@code
 * Bean} of a {@code Page<Bean>}. A bridge to that library hands one to {@link
 * Validators#forType(Type, Binder)}.
 *
 * <p>A binder is called on the thread that validates, and is as thread-safe as its validator needs
 * to be.
 */
public interface Binder {
  /**
   * Returns the value of some JSON text. That is well-formed, within the limits, has no repeated
   * key, and is not {@code null}. The violations of a {@link ValidationException} that this throws
   * are reported under the value's path. Any other exception is the {@linkplain Violation#cause
   * cause} of a {@code check} violation.
   */
  @Nullable Object fromJson(String json, Type type);

  /**
   * Returns the JSON text of a value. What this throws is the cause of an {@code unreadable}
   * violation.
   */
  String toJson(Object value);

  /**
   * Returns whether the library is to read a type although there is a validator for it, as for an
   * enum that has the library's annotations. It is asked about a type and its type arguments, and
   * not about components. Checking such a value is then the library's affair.
   */
  default boolean reads(Type type) {
    return false;
  }

  /**
   * Returns whether the library is to write a value although there is a validator for it, as for a
   * record of which its settings hide a part. The validator of {@code Object} asks about each value
   * that it is given or finds in a type argument, and about every record within them.
   */
  default boolean writes(Object value) {
    return false;
  }

  /**
   * Returns {@code member.trySetAccessible()}. The call has to stand in the bridge's own module,
   * since that is what users on the module path open their packages to.
   */
  boolean makeAccessible(AccessibleObject member);
}
