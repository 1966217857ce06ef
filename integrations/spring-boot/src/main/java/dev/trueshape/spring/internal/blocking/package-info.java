/** Message converters, which Spring MVC shares with {@code RestClient} and {@code RestTemplate}. */
@NullMarked
package dev.trueshape.spring.internal.blocking;

import org.jspecify.annotations.NullMarked;
