package dev.trueshape.annotations;

/** The forms that {@link As} can give a value. */
public enum WireFormat {
  /**
   * An {@code Instant} or a {@code Date} as seconds since 1970, with up to nine digits after the
   * point.
   */
  EPOCH_SECONDS,
  /**
   * An {@code Instant} or a {@code Date} as whole milliseconds since 1970. Anything finer is not
   * written.
   */
  EPOCH_MILLIS,
  /** A number that is written as a string, and read from a string or a number. */
  TEXT,
  /** A {@code byte[]} in the URL-safe Base64 alphabet. Padding is optional, and not written. */
  BASE64_URL,
  /** A collection or an array that is also read from one item alone, and written as an array. */
  ONE_OR_MANY
}
