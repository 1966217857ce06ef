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
   * key, and is not {@code null}. What this throws is the {@linkplain Violation#cause cause} of a
   * {@code check} violation.
   */
  @Nullable Object fromJson(String json, Type type);

  /**
   * Returns the JSON text of a value. What this throws is the cause of an {@code unreadable}
   * violation.
   */
  String toJson(Object value);

  /**
   * Returns {@code member.trySetAccessible()}. The call has to stand in the bridge's own module,
   * since that is what users on the module path open their packages to.
   */
  boolean makeAccessible(AccessibleObject member);
}
