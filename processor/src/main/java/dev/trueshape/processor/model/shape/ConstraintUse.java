package dev.trueshape.processor.model.shape;

import dev.trueshape.processor.diagnostic.Site;
import java.util.Optional;

/**
 * One use of a constraint.
 *
 * @param name the annotation as a message names it, such as {@code @Size}
 * @param message what replaces the built-in message
 */
public record ConstraintUse(
    Constraint constraint, String name, Optional<Message> message, Site site) {}
