/** Jackson's types, and all that Jackson 2 spells otherwise than by name. None of it is API. */
@NullMarked
package dev.trueshape.jackson.internal;

import org.jspecify.annotations.NullMarked;
