/** Writes JSON text, from values that were checked. */
@NullMarked
package dev.trueshape.internal.write;

import org.jspecify.annotations.NullMarked;
