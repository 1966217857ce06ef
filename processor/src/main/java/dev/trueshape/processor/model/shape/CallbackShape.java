package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;

/** A functional interface. */
public record CallbackShape(TypeName type) implements Shape {}
