package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a record component or an enum constant in the data, or hides a component from it. */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.enumOf reads it from enum constants.
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Key {
  /**
   * The name in the data; by default the Java name, which for a component follows {@link Naming}.
   */
  String value() default "";

  /** Other names that are read but never written. */
  String[] aliases() default {};

  /** Whether the key must be there even though its value may be null. For components only. */
  boolean required() default false;

  /**
   * Whether the component is read. If not, its key is passed over, and it must be able to do
   * without: it gets its {@link Default}, or is empty, absent, null, zero or false. For components
   * only.
   */
  boolean read() default true;

  /**
   * Whether the component is written. One that is neither read nor written may be of any type. For
   * components only.
   */
  boolean write() default true;

  /**
   * Whether null counts as an absent key: it takes the {@link Default}, and is left out when
   * written. By default {@link Validated#nullIsAbsent} says. For components only.
   */
  boolean nullIsAbsent() default false;

  /** Whether blank text is read as an absent key, as forms send it. For components only. */
  boolean blankIsAbsent() default false;

  /** Whether this constant takes what no other constant does. For one constant of an enum. */
  boolean fallback() default false;

  /**
   * The number that this constant travels as. For every constant of an enum, or for none. The
   * default stands for no number.
   */
  int number() default Integer.MIN_VALUE;
}
