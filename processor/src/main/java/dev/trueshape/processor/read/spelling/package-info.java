/** Reads the annotations that give a value another form in the data. */
@NullMarked
package dev.trueshape.processor.read.spelling;

import org.jspecify.annotations.NullMarked;
