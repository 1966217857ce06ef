package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a rule of a record's own: a static, non-private method that returns {@code boolean} and
 * whose parameters are named after components. It runs as soon as those components are valid,
 * whatever else failed.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Check {
  /** The violation's message: literal text, or a {@code {bundle.key}}. */
  String message() default "";

  /** The component to report at; by default the method's only parameter, or else the record. */
  String at() default "";

  /** The violation's code. */
  String code() default "check";
}
