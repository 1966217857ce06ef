package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a validator of this record or sealed interface: {@code Order} gets {@code
 * OrderValidator}, and the nested {@code Pet.Cat} gets {@code Pet_CatValidator}.
 *
 * <p>{@link Tag}, {@link Untagged}, {@link Tuple} and {@link Brand} imply this annotation. So does
 * being a variant of a validated interface. A variant inherits each setting that it does not state
 * itself, except {@link #className}.
 *
 * <p>An enum needs no validator, and takes this annotation only for {@link #naming}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.forType finds a validator by its className.
@Target(ElementType.TYPE)
public @interface Validated {
  /** What becomes of keys that no component declares. */
  UnknownKeys unknownKeys() default UnknownKeys.IGNORE;

  /** How the name of a component or an enum constant is spelled in the data. */
  Naming naming() default Naming.AS_WRITTEN;

  /**
   * Whether references may be absent or null unless marked {@code @NotNull}, {@code @NotBlank} or
   * {@code @NotEmpty}, as in Bean Validation.
   */
  boolean nullableByDefault() default false;

  /**
   * Whether null counts as an absent key, in every component but a {@code Patch}: it takes the
   * {@link Default}, and is left out when written.
   */
  boolean nullIsAbsent() default false;

  /** The simple name of the generated class, for when the usual one is taken. */
  String className() default "";
}
