package dev.trueshape.processor.model.declaration;

import java.util.List;

/** A union that is told apart by shape. */
public record UntaggedUnion(TypeHeader header, List<TagLayer> layers, List<Variant> variants)
    implements Union {}
