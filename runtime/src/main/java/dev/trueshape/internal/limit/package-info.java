/** What bounds the work of one call, however hostile its input is. */
@NullMarked
package dev.trueshape.internal.limit;

import org.jspecify.annotations.NullMarked;
