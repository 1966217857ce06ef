package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;

import java.util.BitSet;

/**
 * A set of characters: some code points and some Unicode properties, or all but those. A property
 * stays a name, since its list of code points would run to pages.
 *
 * @param points never changed once it is here
 * @param properties escapes such as {@code \p{L}}, one after another
 * @param negated only ever true with properties; other sets have their points turned over
 */
record CharSet(BitSet points, String properties, boolean negated) {
  static final CharSet NONE = new CharSet(new BitSet(), "", false);

  static CharSet range(int first, int last) {
    BitSet points = new BitSet();
    points.set(first, last + 1);
    return new CharSet(points, "", false);
  }

  static CharSet ofProperty(String name) {
    return new CharSet(new BitSet(), "\\p{" + name + "}", false);
  }

  CharSet union(CharSet other) {
    giveUpIf(negated || other.negated, "a union with a negated property");
    BitSet either = copyOfPoints();
    either.or(other.points);
    return new CharSet(either, properties + other.properties, false);
  }

  CharSet intersection(CharSet other) {
    giveUpIf(hasProperties() || other.hasProperties(), "an intersection with a property");
    BitSet both = copyOfPoints();
    both.and(other.points);
    return new CharSet(both, "", false);
  }

  CharSet complement() {
    if (isOneProperty() && properties.startsWith("\\p")) {
      // Unlike a negated set, this one can be a member of a class.
      return new CharSet(points, "\\P" + properties.substring(2), false);
    }
    if (hasProperties()) {
      return new CharSet(points, properties, !negated);
    }
    BitSet others = copyOfPoints();
    others.flip(0, Character.MAX_CODE_POINT + 1);
    return new CharSet(others, "", false);
  }

  CharSet inBothAsciiCases() {
    BitSet both = copyOfPoints();
    for (int upper = 'A', lower = 'a'; upper <= 'Z'; upper++, lower++) {
      if (points.get(upper) || points.get(lower)) {
        both.set(upper);
        both.set(lower);
      }
    }
    return new CharSet(both, properties, negated);
  }

  /** Returns true only if this is sure to be a subset of a set without properties. */
  boolean isWithin(CharSet other) {
    return !hasProperties() && intersection(other).equals(this);
  }

  boolean hasProperties() {
    return !properties.isEmpty();
  }

  boolean isOneProperty() {
    return !negated && points.isEmpty() && properties.lastIndexOf('\\') == 0;
  }

  private BitSet copyOfPoints() {
    return (BitSet) points.clone();
  }
}
