/**
 * Finds the validator for a type that is known only at run time. The Spring Boot starter shares
 * this package; it is not for users, and may change in any release.
 */
@NullMarked
package dev.trueshape.jackson.internal;

import org.jspecify.annotations.NullMarked;
