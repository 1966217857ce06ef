package dev.trueshape.spi;

import dev.trueshape.internal.Handle;

/** Stands for an {@code Automaton}, a {@code LinearPattern} or a {@code BoundedPattern}. */
record TextPatternHandle(Object target) implements TextPattern, Handle<Object> {}
