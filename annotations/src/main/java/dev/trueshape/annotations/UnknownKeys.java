package dev.trueshape.annotations;

/** What a record does with keys that none of its components declares. */
public enum UnknownKeys {
  /** They and their values are checked for syntax only. */
  IGNORE,
  /** Each is an {@code unknown_key} violation. */
  REJECT
}
