package dev.trueshape.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message that a user wrote.
 *
 * @param text the message
 * @param owner the type whose source holds it; null if the text is literal, with no placeholders
 * @param attributes what its placeholders may name, besides the violation's params
 */
public record CustomMessage(
    String text, @Nullable Class<?> owner, Map<String, Object> attributes) {}
