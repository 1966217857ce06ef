/** Views of the compiler's elements, types and annotations that hide how compilers differ. */
@NullMarked
package dev.trueshape.processor.read.element;

import org.jspecify.annotations.NullMarked;
