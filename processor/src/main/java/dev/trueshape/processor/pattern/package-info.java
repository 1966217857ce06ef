/**
 * Translates Java's regular expressions into those of ECMA-262, which a schema's patterns are. It
 * knows a list of constructs, and gives up on an expression that has any other.
 */
@NullMarked
package dev.trueshape.processor.pattern;

import org.jspecify.annotations.NullMarked;
