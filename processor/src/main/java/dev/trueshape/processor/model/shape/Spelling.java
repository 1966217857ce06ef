package dev.trueshape.processor.model.shape;

/**
 * A shape that an annotation gives a value, in place of the one that its type has. It is read as a
 * whole, and since constraints see the Java value, a schema does not repeat them for the data.
 */
public interface Spelling extends Shape {}
