package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a union whose variants are told apart by shape: by the kind of value, then by an enum's
 * names or a tuple's length, then by a required key that no other variant declares, and then by
 * which variant has all its required keys there. Variants that cannot be told apart fail the build.
 * Implies {@link Validated}.
 *
 * <p>Beside a {@link Tag}, it makes a sub-interface of a tagged union choose among the variants
 * that share that tag.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.find notices a missing validator by it.
@Target(ElementType.TYPE)
public @interface Untagged {}
