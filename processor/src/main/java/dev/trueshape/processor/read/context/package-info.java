/**
 * What every reader shares: the round, the type being read, its unions, tags, settings and names.
 */
@NullMarked
package dev.trueshape.processor.read.context;

import org.jspecify.annotations.NullMarked;
