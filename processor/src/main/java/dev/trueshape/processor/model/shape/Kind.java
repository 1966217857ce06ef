package dev.trueshape.processor.model.shape;

import java.util.Locale;

/** The kinds of value in data, null aside. */
public enum Kind {
  STRING,
  NUMBER,
  BOOLEAN,
  ARRAY,
  OBJECT;

  /** Returns this kind's name in schemas, messages and generated code. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
