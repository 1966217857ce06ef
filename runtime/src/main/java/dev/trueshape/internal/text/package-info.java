/** The forms that strings and numbers may have. Nothing here knows of sources or JSON's syntax. */
@NullMarked
package dev.trueshape.internal.text;

import org.jspecify.annotations.NullMarked;
