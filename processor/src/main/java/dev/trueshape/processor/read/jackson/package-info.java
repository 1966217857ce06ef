/**
 * Jackson's annotations, known by name. The other readers see them as {@code ForeignAnnotations}.
 */
@NullMarked
package dev.trueshape.processor.read.jackson;

import org.jspecify.annotations.NullMarked;
