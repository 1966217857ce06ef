/** DTOs as they are written for Jackson and Bean Validation, which one line adopts. */
@Validated(jackson = true, nullableByDefault = true)
package dev.trueshape.behaviour.adopted;

import dev.trueshape.annotations.Validated;
