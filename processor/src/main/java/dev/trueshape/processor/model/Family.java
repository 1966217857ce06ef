package dev.trueshape.processor.model;

/** Groups of Java types to which the same constraints apply. */
public enum Family {
  BOOLEAN("booleans"),
  STRING("String"),
  INTEGER("integers"),
  FRACTION("floating-point and decimal numbers"),
  MOMENT("dates and times"),
  BYTES("byte[]"),
  ITEMS("collections and arrays"),
  ENTRIES("maps"),
  OTHER("other references");

  private final String description;

  Family(String description) {
    this.description = description;
  }

  /** Returns this family in words. */
  public String description() {
    return description;
  }
}
