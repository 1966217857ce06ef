/** The constants of a generated validator: its keys, tags and names, prepared for fast lookup. */
@NullMarked
package dev.trueshape.internal.table;

import org.jspecify.annotations.NullMarked;
