/** What Spring MVC and WebFlux share: bodies, parameters, and the answers to bad ones. */
@NullMarked
package dev.trueshape.spring.internal.web;

import org.jspecify.annotations.NullMarked;
