/** A pet shelter's API: one validated type, one controller, and no configuration of Trueshape. */
@NullMarked
package dev.trueshape.examples.service;

import org.jspecify.annotations.NullMarked;
