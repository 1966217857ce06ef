package dev.trueshape.processor.model.shape;

/** What another type must know of a key, to tell whether some data has it. */
public enum KeyTrait {
  UNREAD("unreadKeys", "unread"),
  NULL_IS_ABSENT("nullIsAbsent", "nullIsAbsent"),
  BLANK_IS_ABSENT("blankIsAbsent", "blankIsAbsent");

  private final String attribute;
  private final String method;

  KeyTrait(String attribute, String method) {
    this.attribute = attribute;
    this.method = method;
  }

  /** Returns the attribute of {@code @Generated} that lists such keys. */
  public String attribute() {
    return attribute;
  }

  /** Returns the method of {@code Keys.Builder} that says this of a key. */
  public String method() {
    return method;
  }
}
