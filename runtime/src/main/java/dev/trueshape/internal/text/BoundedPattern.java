package dev.trueshape.internal.text;

import dev.trueshape.internal.limit.Budget;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.util.regex.Pattern;

/** A regular expression of any form, which can neither run for long nor overflow the stack. */
public final class BoundedPattern {
  private static final String LIMIT = "limit.pattern";

  private final Pattern pattern;

  /** Compiles an expression with the flags of {@link Pattern}. */
  public BoundedPattern(String regex, int flags) {
    this.pattern = Pattern.compile(regex, flags);
  }

  /** Returns whether the whole text matches, or ends the call if finding out costs too much. */
  public boolean matches(String text, Budget budget) {
    budget.earn(text.length() + 1L);
    try {
      return pattern.matcher(new MeteredText(text, budget)).matches();
    } catch (StackOverflowError e) {
      // The JDK's matcher recurses for each repeat of a group. It holds no lock or shared state.
      throw FatalViolation.here(RawViolation.of(LIMIT));
    }
  }

  /** Text that charges for each look at it, which is the only hold one has on the JDK's matcher. */
  private static final class MeteredText implements CharSequence {
    private final String text;
    private final Budget budget;

    MeteredText(String text, Budget budget) {
      this.text = text;
      this.budget = budget;
    }

    @Override
    public char charAt(int index) {
      budget.spend(1, LIMIT);
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
