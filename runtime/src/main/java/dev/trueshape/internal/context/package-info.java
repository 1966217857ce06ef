/** The state of one call: its source, its path, its limits and its violations. */
@NullMarked
package dev.trueshape.internal.context;

import org.jspecify.annotations.NullMarked;
