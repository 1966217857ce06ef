package dev.trueshape.internal.check;

import dev.trueshape.internal.OutOfLine;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.text.Addresses;
import dev.trueshape.internal.text.Automaton;
import dev.trueshape.internal.violation.RawViolation;

/** The checks that are too large, or too rare, to be copied into a validator. */
@SuppressWarnings("serial")
public final class OutOfLineChecks extends OutOfLine {
  private OutOfLineChecks() {}

  /** Reports at the current value. Saves 10% of the time for an order, and 25% for an instance. */
  public static void report(ValidationContext in, RawViolation violation) {
    in.report(violation.isBuiltIn("required") ? violation : violation.asConstraint());
  }

  /** Matches a pattern. With {@link #isMailbox}, saves 12% of the time for an instance. */
  public static boolean matches(Automaton pattern, String text, Limits limits) {
    return pattern.matches(text, limits);
  }

  /** Tests an e-mail address. With {@link #matches}, saves 12% of the time for an instance. */
  public static boolean isMailbox(String text) {
    return Addresses.isMailbox(text);
  }
}
