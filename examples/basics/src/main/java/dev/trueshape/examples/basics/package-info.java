/**
 * One short example each of a tagged union, a form, brands and a tuple. The tests show them in use.
 */
@NullMarked
package dev.trueshape.examples.basics;

import org.jspecify.annotations.NullMarked;
