/** WebFlux and {@code WebClient}: where bodies and parameters pass through them. */
@NullMarked
package dev.trueshape.spring.internal.webflux;

import org.jspecify.annotations.NullMarked;
