package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Requires a number to be a whole multiple of another, or else reports {@code multiple_of}. The
 * test is exact in decimal, so {@code 19.99} is a multiple of {@code "0.01"} even as a double.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.METHOD,
  ElementType.TYPE_USE,
  ElementType.ANNOTATION_TYPE
})
public @interface MultipleOf {
  /** A positive number, as {@link java.math.BigDecimal} reads it. */
  String value();

  /** Replaces the built-in message. */
  String message() default "";
}
