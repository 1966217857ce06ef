package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record travel as an array with one position per component. Trailing {@code Optional}
 * components are optional positions, and a final varargs component takes the rest. Implies {@link
 * Validated}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.find notices a missing validator by it.
@Target(ElementType.TYPE)
public @interface Tuple {}
