/** Keeps a {@code @Valid} that is left over from doing harm. */
@NullMarked
package dev.trueshape.spring.internal.jakarta;

import org.jspecify.annotations.NullMarked;
