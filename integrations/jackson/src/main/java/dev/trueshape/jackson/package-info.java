/**
 * The bridge to Jackson 3: {@link dev.trueshape.jackson.TrueshapeModule} for mappers, and {@link
 * dev.trueshape.jackson.JsonNodes} for trees. What speaks Jackson's parsers and generators lives
 * here.
 */
@NullMarked
package dev.trueshape.jackson;

import org.jspecify.annotations.NullMarked;
