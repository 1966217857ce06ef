package dev.trueshape.processor.model;

import dev.trueshape.processor.problem.Site;
import java.util.Optional;

/**
 * One use of a constraint.
 *
 * @param name the annotation as a message names it, such as {@code @Size}
 * @param message what replaces the built-in message
 */
public record Restriction(
    Constraint constraint, String name, Optional<Message> message, Site site) {}
