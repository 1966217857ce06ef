/** Puts JSON Schemas together. The validators that describe their parts are opaque here. */
@NullMarked
package dev.trueshape.internal.schema;

import org.jspecify.annotations.NullMarked;
