package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves one record or sealed interface out of a {@link Validated} package. It gets no validator,
 * and stays with whichever library read it before. The types nested in it are not left out.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.find must not miss a validator for it.
@Target(ElementType.TYPE)
public @interface Unvalidated {}
