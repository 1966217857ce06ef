/**
 * One emitter for each kind of shape. Each writes how it is read, checked, written and described.
 */
@NullMarked
package dev.trueshape.processor.emit.shape;

import org.jspecify.annotations.NullMarked;
