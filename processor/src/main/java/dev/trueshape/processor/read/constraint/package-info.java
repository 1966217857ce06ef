/**
 * Turns annotations into what they ask of a value: constraints, nullness, trimming or a spelling.
 */
@NullMarked
package dev.trueshape.processor.read.constraint;

import org.jspecify.annotations.NullMarked;
