/** Measures what annotation processing adds to a compilation, for us and for avaje. */
@NullMarked
package dev.trueshape.benchmarks.processing;

import org.jspecify.annotations.NullMarked;
