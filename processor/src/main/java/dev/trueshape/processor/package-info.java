/**
 * The annotation processor. It is a pipeline: {@code read} turns compiler elements into the {@code
 * model}, {@code check} applies rules to that, and {@code emit} turns what passed into source.
 * Nothing in this jar is for use by other code.
 */
@NullMarked
package dev.trueshape.processor;

import org.jspecify.annotations.NullMarked;
