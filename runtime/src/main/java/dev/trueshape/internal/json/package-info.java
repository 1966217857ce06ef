/** JSON's syntax and encodings, by RFC 8259. Nothing here knows what shape the data should have. */
@NullMarked
package dev.trueshape.internal.json;

import org.jspecify.annotations.NullMarked;
