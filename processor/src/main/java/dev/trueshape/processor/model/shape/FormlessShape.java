package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;

/**
 * A type with no form in data, in a component that is neither read nor written.
 *
 * @param nameable whether generated code can name it; if not, the type given is {@code Object}
 */
public record FormlessShape(TypeName type, boolean nameable) implements OpaqueShape {}
