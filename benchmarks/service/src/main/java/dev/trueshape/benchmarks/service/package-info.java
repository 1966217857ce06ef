/** Measures the requests a second of one Spring service, with our starter and without it. */
@NullMarked
package dev.trueshape.benchmarks.service;

import org.jspecify.annotations.NullMarked;
