/** Describes validated types in an OpenAPI document as their validators read and write them. */
@NullMarked
package dev.trueshape.openapi;

import org.jspecify.annotations.NullMarked;
