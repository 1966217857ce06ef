/**
 * What the Spring Boot starters bring: Spring MVC and WebFlux read and write validated types
 * through their validators. An application meets only {@link
 * dev.trueshape.spring.InvalidBodyException}, and only if it wants to answer bad requests itself.
 */
@NullMarked
package dev.trueshape.spring;

import org.jspecify.annotations.NullMarked;
