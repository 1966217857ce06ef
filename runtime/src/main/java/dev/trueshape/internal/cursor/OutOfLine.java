package dev.trueshape.internal.cursor;

import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.text.Addresses;
import dev.trueshape.internal.text.LinearPattern;
import dev.trueshape.spi.Fault;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Calls that should stay calls, in the machine code of a generated validator.
 *
 * <p>HotSpot inlines whatever is called often, until a method's allowance is spent, and after that
 * nothing at all. A copy of the string reader for each of the first components would leave the rest
 * of a record without even its comparisons inlined. Java has no way to say "do not inline", but
 * HotSpot inlines a method of a {@code Throwable} only into its direct caller, never further up.
 * That is the only reason for the superclass: there is no instance, and on another JVM these are
 * plain calls.
 */
@SuppressWarnings("serial")
public final class OutOfLine extends Throwable {
  private OutOfLine() {}

  static @Nullable String tryString(JsonScanner json) {
    return json.peek() == '"' ? JsonStrings.read(json) : null;
  }

  static @Nullable BigDecimal tryDecimal(JsonScanner json) {
    return JsonNumbers.tryDecimal(json);
  }

  static int findKey(JsonCursor in) {
    return in.findKey();
  }

  static int findKey(TreeCursor in) {
    return in.findKey();
  }

  static void report(TrackingCursor in, Fault fault) {
    in.reportWithin(null, fault);
  }

  static boolean matches(LinearPattern pattern, String text) {
    return pattern.matches(text);
  }

  /** Calls {@link Addresses#isMailbox}. */
  public static boolean isMailbox(String text) {
    return Addresses.isMailbox(text);
  }

  /** Calls {@link String#isBlank}. */
  public static boolean isBlank(String text) {
    return text.isBlank();
  }
}
