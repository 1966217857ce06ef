/** Each library, set up once and reused, as its own documentation advises. */
@NullMarked
package dev.trueshape.benchmarks.contenders;

import org.jspecify.annotations.NullMarked;
