package dev.trueshape.processor.model.shape;

/** Groups of Java types to which the same constraints apply. */
public enum TypeFamily {
  BOOLEAN("booleans"),
  STRING("String"),
  INTEGER("integers"),
  FRACTION("floating-point and decimal numbers"),
  MOMENT("dates and times"),
  DURATION("Duration"),
  BYTES("byte[]"),
  ITEMS("collections and arrays"),
  ENTRIES("maps"),
  OTHER("other references");

  private final String description;

  TypeFamily(String description) {
    this.description = description;
  }

  /** Returns this family in words. */
  public String description() {
    return description;
  }
}
