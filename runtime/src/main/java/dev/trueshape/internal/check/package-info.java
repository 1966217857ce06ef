/** Checks values that exist already. Nothing here reads from a source. */
@NullMarked
package dev.trueshape.internal.check;

import org.jspecify.annotations.NullMarked;
