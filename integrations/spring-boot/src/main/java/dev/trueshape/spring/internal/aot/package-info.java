/** What a native image has to be told. */
@NullMarked
package dev.trueshape.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
