/**
 * The annotation processor. It is a pipeline: {@code read} turns compiler elements into the {@code
 * model}, {@code check} applies rules to that, and {@code emit} turns what passed into source. The
 * model is immutable. It holds no compiler element but for error positions, and of JavaPoet only
 * names and expressions. Nothing in this jar is for use by other code.
 */
@NullMarked
package dev.trueshape.processor;

import org.jspecify.annotations.NullMarked;
