/** Between the tokens of any format and JSON text. */
@NullMarked
package dev.trueshape.jackson.internal.text;

import org.jspecify.annotations.NullMarked;
