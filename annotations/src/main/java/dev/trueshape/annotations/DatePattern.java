package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a date or a time travel in a pattern of one's own. It is read strictly, and other text is
 * {@code format}. Names of months and days are English, and an {@code Instant} is in UTC unless its
 * text has an offset. What is finer than the pattern is not written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // A bridge must not convert such a value in its library's way.
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.PARAMETER,
  ElementType.METHOD,
  ElementType.TYPE_USE,
  ElementType.ANNOTATION_TYPE
})
public @interface DatePattern {
  /** A pattern of {@link java.time.format.DateTimeFormatter}, such as {@code dd.MM.yyyy}. */
  String value();
}
