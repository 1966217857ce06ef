package dev.trueshape.processor.model.shape;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** An interval of numbers. An end that is null is open. */
public record Range(@Nullable End low, @Nullable End high) {
  /** Every number. */
  public static final Range ALL = new Range(null, null);

  /** One end of an interval. */
  public record End(BigDecimal value, boolean inclusive) {}

  /** Returns the numbers from one to another, both included. */
  public static Range of(long low, long high) {
    return new Range(
        new End(BigDecimal.valueOf(low), true), new End(BigDecimal.valueOf(high), true));
  }

  static Range within(String magnitude) {
    BigDecimal high = new BigDecimal(magnitude);
    return new Range(new End(high.negate(), true), new End(high, true));
  }

  /** Returns the numbers that are in both this range and another. */
  public Range and(Range other) {
    return new Range(tighter(low, other.low, 1), tighter(high, other.high, -1));
  }

  private static @Nullable End tighter(@Nullable End a, @Nullable End b, int direction) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    int order = a.value.compareTo(b.value) * direction;
    return order > 0 || (order == 0 && !a.inclusive) ? a : b;
  }

  /** Returns the same integers, with ends that are integers and included. */
  public Range toIntegers() {
    return new Range(
        inward(low, RoundingMode.CEILING, BigDecimal.ONE),
        inward(high, RoundingMode.FLOOR, BigDecimal.ONE.negate()));
  }

  private static @Nullable End inward(@Nullable End end, RoundingMode rounding, BigDecimal step) {
    if (end == null) {
      return null;
    }
    BigDecimal whole = end.value.setScale(0, rounding);
    return new End(
        end.inclusive || whole.compareTo(end.value) != 0 ? whole : whole.add(step), true);
  }

  /** Returns whether no number is in this range. */
  public boolean isEmpty() {
    if (low == null || high == null) {
      return false;
    }
    int order = low.value.compareTo(high.value);
    return order > 0 || (order == 0 && !(low.inclusive && high.inclusive));
  }

  /** Returns whether a number is in this range. */
  public boolean contains(BigDecimal number) {
    End point = new End(number, true);
    return !and(new Range(point, point)).isEmpty();
  }
}
