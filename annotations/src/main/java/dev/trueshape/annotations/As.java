package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a component or a type argument another form in the data. Constraints and {@link Default}
 * still apply to the Java value's usual form.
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
public @interface As {
  /** The form in the data. */
  WireFormat value();
}
