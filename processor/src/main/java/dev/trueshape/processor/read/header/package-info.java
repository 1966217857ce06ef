/**
 * Reads what records and unions have in common, and reports what is wrong with a type as a whole.
 */
@NullMarked
package dev.trueshape.processor.read.header;

import org.jspecify.annotations.NullMarked;
