package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the keys of a component into the object of the record that holds it. The component is a
 * record that travels as an object, or a tagged union.
 *
 * <p>The holder's {@link UnknownKeys} or {@link Rest} judges the keys that no part declares. An
 * {@code Optional} or nullable part is empty when none of its keys is there.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.RECORD_COMPONENT)
public @interface Flatten {}
