/**
 * One emitter for each form of record, and what they share: components, tags, rules and the
 * constructor.
 */
@NullMarked
package dev.trueshape.processor.emit.record;

import org.jspecify.annotations.NullMarked;
