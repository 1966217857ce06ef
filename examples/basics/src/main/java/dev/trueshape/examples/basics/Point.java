package dev.trueshape.examples.basics;

import dev.trueshape.annotations.Tuple;

/** A tuple: it travels as {@code [x, y, z]}. */
@Tuple
public record Point(double x, double y, double z) {}
