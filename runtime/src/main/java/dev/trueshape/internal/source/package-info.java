/**
 * Where values come from: JSON text or a tree. A source only moves through its input. Whatever
 * decides a violation is written once, in {@code read}, so that the two cannot disagree.
 */
@NullMarked
package dev.trueshape.internal.source;

import org.jspecify.annotations.NullMarked;
