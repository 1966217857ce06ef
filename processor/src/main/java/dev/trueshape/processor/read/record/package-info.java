/** Reads a record: its components, their access, and its rules. */
@NullMarked
package dev.trueshape.processor.read.record;

import org.jspecify.annotations.NullMarked;
