/**
 * What users call: {@link dev.trueshape.Validator}, its result and its options.
 *
 * <p>Every public member here is kept for good. What only generated code needs is in {@code
 * dev.trueshape.spi}.
 */
@NullMarked
package dev.trueshape;

import org.jspecify.annotations.NullMarked;
