/** Checks {@code @ConfigurationProperties} as they are bound. */
@NullMarked
package dev.trueshape.spring.internal.properties;

import org.jspecify.annotations.NullMarked;
