package dev.trueshape.processor.model.shape;

import java.util.Map;

/**
 * A message of the user's own.
 *
 * @param attributes what its placeholders may name: text, or lists of text
 */
public record Message(String template, Map<String, Object> attributes) {}
