/** The catalogue of build errors, and the means to collect them. Every stage may use it. */
@NullMarked
package dev.trueshape.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
