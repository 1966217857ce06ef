package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Shape;
import java.util.Optional;

/**
 * One of the types that a union's value may have.
 *
 * @param label its name in messages
 * @param wrappedEnum the enum whose names it travels as, if it is a brand of one in an untagged
 *     union
 */
public record Variant(
    Shape shape, TagChoice choice, Optional<EnumShape> wrappedEnum, String label, Site site) {}
