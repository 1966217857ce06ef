/**
 * The two cursors, and the tables they read by.
 *
 * <p>Whatever decides a violation is written once, above both cursors, so that text and trees
 * cannot disagree. A cursor itself only moves through its input and reads the common cases quickly.
 */
@NullMarked
package dev.trueshape.internal.cursor;

import org.jspecify.annotations.NullMarked;
