/** Reads a use of a type, with its annotations, as a slot and a shape. */
@NullMarked
package dev.trueshape.processor.read.shape;

import org.jspecify.annotations.NullMarked;
