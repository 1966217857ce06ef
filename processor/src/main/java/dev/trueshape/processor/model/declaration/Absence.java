package dev.trueshape.processor.model.declaration;

/** The values for which a component's key counts as absent. */
public record Absence(boolean whenNull, boolean whenBlank) {
  /** A key that is there counts as there. */
  public static final Absence NEVER = new Absence(false, false);
}
