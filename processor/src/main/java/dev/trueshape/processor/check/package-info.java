/** The second stage: named rules over the model, each of which adds to one list of diagnostics. */
@NullMarked
package dev.trueshape.processor.check;

import org.jspecify.annotations.NullMarked;
