package dev.trueshape.processor.model.declaration;

import java.util.List;

/**
 * A union that is told apart by shape.
 *
 * @param deduced whether an object chooses by the keys that variants declare, and not by those that
 *     they require
 */
public record UntaggedUnion(
    TypeHeader header, List<TagLayer> layers, List<Variant> variants, boolean deduced)
    implements Union {}
