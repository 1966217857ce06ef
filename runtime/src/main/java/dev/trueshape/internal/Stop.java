package dev.trueshape.internal;

/** Ends a pass at once. It carries no stack trace, and never reaches the user. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the pass ended. */
  public final transient Finding finding;

  /** Whether the finding is about the whole input. */
  public final boolean atRoot;

  private Stop(Finding finding, boolean atRoot) {
    super(null, null, false, false);
    this.finding = finding;
    this.atRoot = atRoot;
  }

  /** Returns a stop that is reported at the value being read. */
  public static Stop here(Finding finding) {
    return new Stop(finding, false);
  }

  /** Returns a stop that is reported at the root. */
  public static Stop atRoot(Finding finding) {
    return new Stop(finding, true);
  }
}
