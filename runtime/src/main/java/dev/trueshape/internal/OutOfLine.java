package dev.trueshape.internal;

/**
 * The superclass of static methods that should stay calls in the machine code of a validator.
 *
 * <p>HotSpot inlines whatever is called often, until a method's allowance is spent, and after that
 * nothing at all. A copy of the string reader for each of the first components would leave the rest
 * of a record without even its comparisons inlined. Java has no way to say "do not inline", but
 * HotSpot inlines a method of a {@code Throwable} only into its direct caller, never further up.
 * There is no instance, and on another JVM these are plain calls.
 *
 * <p>A method is here only while the benchmarks show it to be worth 5%. Each says what it saves on
 * JDK 17.
 */
@SuppressWarnings("serial")
public abstract class OutOfLine extends Throwable {
  /** Never called. */
  protected OutOfLine() {}
}
