/** Reads a sealed interface and its variants. */
@NullMarked
package dev.trueshape.processor.read.union;

import org.jspecify.annotations.NullMarked;
