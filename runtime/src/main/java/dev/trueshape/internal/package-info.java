/**
 * Not API. This package and those below it are not exported, may change in any release, and import
 * nothing from {@code dev.trueshape} or {@code dev.trueshape.spi}. Each package below says what it
 * is for, and {@code docs/architecture.md} shows their order.
 */
@NullMarked
package dev.trueshape.internal;

import org.jspecify.annotations.NullMarked;
