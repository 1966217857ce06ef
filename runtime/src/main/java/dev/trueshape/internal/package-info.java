/**
 * Not API. This package and those below it are not exported and may change in any release.
 *
 * <p>What is wrong, where, and how it is put in words lives here. Reading lives in {@code cursor},
 * JSON's syntax in {@code json}, and the forms of strings and numbers in {@code text}.
 */
@NullMarked
package dev.trueshape.internal;

import org.jspecify.annotations.NullMarked;
