package dev.trueshape.internal.violation;

/**
 * A violation after which a call cannot go on. It has no stack trace, and never reaches the user.
 */
public final class FatalViolation extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. */
  public final transient RawViolation violation;

  /** Where it is reported. */
  public final Place place;

  /** A place, as seen from where the call stands when it ends. */
  public enum Place {
    /** The value being read. */
    VALUE,
    /** The innermost open container. */
    CONTAINER,
    /** The whole input. */
    ROOT
  }

  private FatalViolation(RawViolation violation, Place place) {
    super(null, null, false, false);
    this.violation = violation;
    this.place = place;
  }

  /** Returns one that is reported at the value being read. */
  public static FatalViolation here(RawViolation violation) {
    return new FatalViolation(violation, Place.VALUE);
  }

  /** Returns one that is reported at the root. */
  public static FatalViolation atRoot(RawViolation violation) {
    return new FatalViolation(violation, Place.ROOT);
  }

  /** Returns the one for what was thrown between two members, which neither is to blame for. */
  public static FatalViolation ofContainer(Throwable thrown) {
    FatalViolation fatal = of(thrown);
    return fatal.place == Place.VALUE
        ? new FatalViolation(fatal.violation, Place.CONTAINER)
        : fatal;
  }

  /** Returns the one that stands for anything thrown in a call. */
  public static FatalViolation of(Throwable thrown) {
    if (thrown instanceof FatalViolation fatal) {
      return fatal;
    }
    BrokenValidatorException.passOn(thrown);
    // These two are last resorts, for limits set higher than this JVM can bear. All that the call
    // built is garbage by now, and it shares nothing with any other.
    if (thrown instanceof StackOverflowError) {
      return atRoot(RawViolation.of("limit.stack", "option", "maxDepth").withCause(thrown));
    }
    if (thrown instanceof OutOfMemoryError) {
      return atRoot(RawViolation.of("limit.memory", "option", "maxBytes").withCause(thrown));
    }
    return here(RawViolation.unreadable(thrown));
  }
}
