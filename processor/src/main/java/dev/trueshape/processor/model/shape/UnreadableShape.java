package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;

/** A type whose error was reported. Rules pass over it, and it is never emitted. */
public record UnreadableShape(TypeName type) implements Shape {}
