/**
 * What generated validators call. <b>Application code should not use or implement anything
 * here.</b>
 *
 * <p>Generated validators ship in users' jars and must link against every later runtime, so a
 * member of this package is never removed or changed. Only what generated code needs belongs here:
 * each type is a narrow front for code in {@code dev.trueshape.internal}, which is free to change.
 * A class named {@code ...Handle} is all that joins the two.
 */
@NullMarked
package dev.trueshape.spi;

import org.jspecify.annotations.NullMarked;
