package dev.trueshape.processor.pattern;

/** Ends the translation of an expression, which the schema or the automaton then does without. */
final class UntranslatableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UntranslatableException(String construct) {
    super(construct);
  }

  static void giveUpIf(boolean found, String construct) {
    if (found) {
      throw new UntranslatableException(construct);
    }
  }
}
