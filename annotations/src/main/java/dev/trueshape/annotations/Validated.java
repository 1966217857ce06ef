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
 * <p>On a package, it validates every record and sealed interface there that is neither private nor
 * {@link Unvalidated}, and its settings are their defaults.
 *
 * <p>An enum needs no validator, and takes this annotation only for {@link #naming}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.forType finds a validator by its className.
@Target({ElementType.TYPE, ElementType.PACKAGE})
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

  /**
   * Whether the type is read and written as Jackson 3 would, by its Jackson annotations. One that
   * cannot be honoured fails the build. Enums are read as the record that holds them says.
   */
  boolean jackson() default false;

  /** The simple name of the generated class, for when the usual one is taken. */
  String className() default "";
}
