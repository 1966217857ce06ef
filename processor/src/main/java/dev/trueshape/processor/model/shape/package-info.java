/**
 * The model of one value: its slot, its shape, and its constraints. Each kind of shape has a file.
 */
@NullMarked
package dev.trueshape.processor.model.shape;

import org.jspecify.annotations.NullMarked;
