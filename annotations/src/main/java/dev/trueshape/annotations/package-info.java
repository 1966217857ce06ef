/**
 * Annotations that describe the shape of data. Start at {@link
 * dev.trueshape.annotations.Validated}.
 *
 * <p>Only annotations and their enums live here, and none that Jakarta Validation already has.
 */
@NullMarked
package dev.trueshape.annotations;

import org.jspecify.annotations.NullMarked;
