package dev.trueshape.processor.model;

import java.util.Optional;

/**
 * Where a union keeps its tag.
 *
 * @param content the key of a variant's data, if that does not stand beside the tag
 * @param kind the kind of value that the tag is
 */
public record Tagging(String key, Optional<String> content, Kind kind) {}
