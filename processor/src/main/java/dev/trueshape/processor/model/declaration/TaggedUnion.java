package dev.trueshape.processor.model.declaration;

import java.util.List;

/**
 * A union that is told apart by a tag.
 *
 * @param foreignTags the tags of a parent's other variants, which a fallback here must not take
 */
public record TaggedUnion(
    TypeHeader header,
    List<TagLayer> layers,
    Tagging tagging,
    List<Variant> variants,
    List<Object> foreignTags)
    implements Union {}
