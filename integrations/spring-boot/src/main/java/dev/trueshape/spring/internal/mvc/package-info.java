/** Spring MVC: where bodies, parameters and exceptions pass through it. */
@NullMarked
package dev.trueshape.spring.internal.mvc;

import org.jspecify.annotations.NullMarked;
