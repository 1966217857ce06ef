/** The means to write a JSON Schema, as a template in a validator. */
@NullMarked
package dev.trueshape.processor.emit.schema;

import org.jspecify.annotations.NullMarked;
