/** The second stage: named rules over the model, each of which adds to one list of problems. */
@NullMarked
package dev.trueshape.processor.check;

import org.jspecify.annotations.NullMarked;
