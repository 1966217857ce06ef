package dev.trueshape.annotations;

/**
 * How the name of a component or an enum constant is spelled in the data.
 *
 * <p>A word starts at a capital that follows a small letter or a digit, and at the last capital of
 * a run that a small letter follows: {@code userID} is {@code user} and {@code ID}, and {@code
 * URLPath} is {@code URL} and {@code Path}. The words of a constant end at its underscores.
 */
public enum Naming {
  /** {@code zipCode}. */
  AS_WRITTEN,
  /** {@code zip_code}. */
  SNAKE_CASE,
  /** {@code zip-code}. */
  KEBAB_CASE,
  /** {@code ZipCode}. */
  PASCAL_CASE,
  /** {@code ZIP_CODE}. */
  UPPER_SNAKE_CASE,
  /** {@code zipCode}, also for {@code ZipCode} and for the constant {@code ZIP_CODE}. */
  CAMEL_CASE
}
