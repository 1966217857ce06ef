/**
 * The means to write Java: names, constants, helpers and literals, within the limits of a method.
 */
@NullMarked
package dev.trueshape.processor.emit.code;

import org.jspecify.annotations.NullMarked;
