package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeVariableName;

/** A type variable. */
public record VariableShape(TypeVariableName type) implements OpaqueShape {}
