package dev.trueshape.annotations;

/** The forms that {@link Format} can require. All but the last are ASCII only. */
public enum TextFormat {
  /** A phone number: a plus sign and 2 to 15 digits, the first of them not zero. */
  E164,
  /** An RFC 3986 URI, which has a scheme. */
  URI,
  /** A URI with the scheme {@code http} or {@code https} and a host. */
  URL,
  /** Groups of 8, 4, 4, 4 and 12 hexadecimal digits, joined by hyphens. */
  UUID,
  /** An RFC 1123 host name. */
  HOSTNAME,
  /** Four decimal numbers up to 255, without leading zeros, joined by dots. */
  IPV4,
  /** An RFC 4291 address, without a zone or brackets. */
  IPV6,
  /** An RFC 3339 date: {@code 2024-02-29}. */
  DATE,
  /** An RFC 3339 time, which has an offset: {@code 10:15:00Z}. */
  TIME,
  /** An RFC 3339 date and time, which has an offset: {@code 2024-02-29T10:15:00+01:00}. */
  DATE_TIME,
  /** An RFC 3339 duration: {@code P1DT12H}. */
  DURATION,
  /** RFC 4648 Base64, with padding. */
  BASE64,
  /** An RFC 6531 mailbox, whose local part and domain need not be ASCII. */
  INTERNATIONAL_EMAIL
}
