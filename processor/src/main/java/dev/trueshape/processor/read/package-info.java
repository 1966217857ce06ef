/**
 * The first stage: turns compiler elements into the model. It carries on past an error, so that one
 * build reports them all, and it is the only stage that asks the compiler anything.
 */
@NullMarked
package dev.trueshape.processor.read;

import org.jspecify.annotations.NullMarked;
