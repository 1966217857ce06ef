/** What is wrong and where, and the log that collects it. Nothing here is put in words. */
@NullMarked
package dev.trueshape.internal.violation;

import org.jspecify.annotations.NullMarked;
