/** Tells springdoc what the starter does with a request. */
@NullMarked
package dev.trueshape.spring.internal.springdoc;

import org.jspecify.annotations.NullMarked;
