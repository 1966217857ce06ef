package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record of one component travel as that bare component, so that {@code Minutes} and {@code
 * Hours} are plain numbers in the data and different types in Java. Implies {@link Validated}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.find notices a missing validator by it.
@Target(ElementType.TYPE)
public @interface Brand {}
