/** What a mapper hides of a validated record: by views, filters, mix-ins and lists of names. */
@NullMarked
package dev.trueshape.jackson.internal.hiding;

import org.jspecify.annotations.NullMarked;
