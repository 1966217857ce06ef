/**
 * The last stage: turns a sound model into source. There is one emitter for each kind of shape and
 * each form of declaration, and nothing here reports an error.
 */
@NullMarked
package dev.trueshape.processor.emit;

import org.jspecify.annotations.NullMarked;
