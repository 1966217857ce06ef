/**
 * The immutable description of a validated type, which stands between reading and emitting. It
 * holds no compiler element but for error positions, and of JavaPoet only names and expressions.
 */
@NullMarked
package dev.trueshape.processor.model;

import org.jspecify.annotations.NullMarked;
