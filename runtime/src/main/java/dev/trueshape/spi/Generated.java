package dev.trueshape.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class as written by Trueshape, and holds what the validators of other types must know
 * about it once its source is out of the compiler's sight.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** The canonical name of the validated type. */
  String from();

  /** The kinds of value that the type travels as; none if that is not known. */
  String[] kinds() default {};

  /** For an array, the fewest items. */
  int minItems() default 0;

  /** For an array, the most items. */
  int maxItems() default Integer.MAX_VALUE;

  /** For an object, the keys that must be there, and their aliases. */
  String[] requiredKeys() default {};

  /** For an object, its other keys. */
  String[] optionalKeys() default {};

  /** Pairs of an alias among the required keys, and the key that it stands for. */
  String[] aliases() default {};

  /** The keys that are not read. */
  String[] unreadKeys() default {};

  /** The keys that count as absent if their value is null. */
  String[] nullIsAbsent() default {};

  /** The keys that count as absent if their value is blank. */
  String[] blankIsAbsent() default {};

  /** A digest of what a variant took from its unions, by which a stale validator is noticed. */
  String inherited() default "";
}
