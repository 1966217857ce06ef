/** The Java objects that stand for data: their kinds, and views of their numbers and containers. */
@NullMarked
package dev.trueshape.internal.value;

import org.jspecify.annotations.NullMarked;
