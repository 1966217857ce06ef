package dev.trueshape.processor.model.declaration;

/** Whether a key is read from the data, and whether it is written to it. */
public record Access(boolean read, boolean written) {
  /** Read and written. */
  public static final Access OPEN = new Access(true, true);

  /** Neither read nor written. */
  public static final Access HIDDEN = new Access(false, false);

  /** Returns what both this and another allow. */
  public Access and(Access other) {
    return new Access(read && other.read, written && other.written);
  }
}
