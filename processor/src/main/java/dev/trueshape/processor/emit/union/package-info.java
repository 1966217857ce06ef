/** A union's own validator, and one emitter for each way to represent a union. */
@NullMarked
package dev.trueshape.processor.emit.union;

import org.jspecify.annotations.NullMarked;
