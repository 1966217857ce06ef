/** Puts violations and their paths in words, when a user asks for them. */
@NullMarked
package dev.trueshape.internal.message;

import org.jspecify.annotations.NullMarked;
