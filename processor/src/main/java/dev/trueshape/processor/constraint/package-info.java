/**
 * The constraints, one class each. A class knows the types it fits, the code that tests it, its
 * verdict on a default and its schema. A constructor rejects senseless attributes with an {@link
 * java.lang.IllegalArgumentException} whose text is shown to the user.
 */
@NullMarked
package dev.trueshape.processor.constraint;

import org.jspecify.annotations.NullMarked;
