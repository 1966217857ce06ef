package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.Shape;

/**
 * One of the types that a union's value may have.
 *
 * @param label its name in messages
 */
public record Variant(Shape shape, TagChoice choice, String label, Site site) {}
