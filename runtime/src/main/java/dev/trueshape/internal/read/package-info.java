/**
 * Reads values from a source, a class for each kind. A wrong value is consumed and reported, and
 * reading goes on. These decide every violation of structure, whichever source it comes from.
 */
@NullMarked
package dev.trueshape.internal.read;

import org.jspecify.annotations.NullMarked;
