/**
 * The model of a type that gets a validator: a record or a union. Each form of union has a file.
 */
@NullMarked
package dev.trueshape.processor.model.declaration;

import org.jspecify.annotations.NullMarked;
