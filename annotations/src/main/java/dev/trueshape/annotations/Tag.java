package dev.trueshape.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a union whose variants are told apart by a tag: the value of one key, or the key
 * itself.
 *
 * <p>The union states {@link #key}, {@link #content} and {@link #type}, or {@link #wrapped}; a
 * variant states {@link #value}, {@link #implied} and {@link #fallback}. A sealed sub-interface
 * with a key of its own is both, and so is a record that belongs to no union. Implies {@link
 * Validated}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME) // Validators.find notices a missing validator by it.
@Target(ElementType.TYPE)
public @interface Tag {
  /** The tags that choose this variant; by default its simple name. The first one is written. */
  String[] value() default {};

  /** The key that holds the tag. */
  String key() default "type";

  /** A second key that holds the variant's data. By default the data stands beside the tag. */
  String content() default "";

  /**
   * The tag's type in the data: {@code String.class}, {@code int.class} or {@code boolean.class}.
   */
  Class<?> type() default String.class;

  /**
   * Whether the tag is the object's one key, with the variant's data as its value: {@code {"term":
   * {...}}}. It stands in place of {@link #key}, {@link #content} and {@link #type}.
   */
  boolean wrapped() default false;

  /** Whether this variant is chosen when the tag is absent or null. */
  boolean implied() default false;

  /** Whether this variant is chosen when the tag is unknown. */
  boolean fallback() default false;
}
