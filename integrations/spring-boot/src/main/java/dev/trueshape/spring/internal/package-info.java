/** What every part needs to know of types, values and settings. None of it is API. */
@NullMarked
package dev.trueshape.spring.internal;

import org.jspecify.annotations.NullMarked;
