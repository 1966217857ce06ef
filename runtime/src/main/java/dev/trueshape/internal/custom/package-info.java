/**
 * Runs the {@code ConstraintValidator} classes of users. Jakarta's interfaces are reached through
 * those classes, so the runtime needs no jar of Jakarta's, and serves {@code javax} as well.
 */
@NullMarked
package dev.trueshape.internal.custom;

import org.jspecify.annotations.NullMarked;
