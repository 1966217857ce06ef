package dev.trueshape.internal.text;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is a sequence of repeated ASCII classes, such as {@code [A-Z]{3}-\d+}.
 * A validator of 0.1.0 brings no {@link Automaton}, but most of its codes and identifiers are such,
 * and one is matched in a single pass with no allocation.
 *
 * <p>The repeats are written out as places for one character each, and a place is a bit of a word.
 * So all the ways in which the text may match are followed at once, and none is ever taken back.
 */
public final class LinearPattern {
  /** For each ASCII character the places where it may stand, and then none for all others. */
  private final long[] placesOf;

  /** The places that may be left out. */
  private final long optional;

  /** Those of them that may also be filled again and again. */
  private final long repeating;

  /** The place after the last. */
  private final long end;

  private LinearPattern(Parser parsed) {
    this.placesOf = parsed.placesOf;
    this.optional = parsed.optional;
    this.repeating = parsed.repeating;
    this.end = parsed.place;
  }

  /** Returns the pattern for a valid expression, or null if it is too long or not of this form. */
  public static @Nullable LinearPattern parse(String regex) {
    Parser parser = new Parser(regex);
    return parser.parse() ? new LinearPattern(parser) : null;
  }

  /** Returns whether the whole text matches. */
  public boolean matches(String text) {
    long next = withSkips(1);
    for (int i = 0; i < text.length(); i++) {
      long filled = next & placesOf[Math.min(text.charAt(i), 128)];
      next = optional == 0 ? filled << 1 : withSkips(filled << 1 | (filled & repeating));
    }
    return (next & end) != 0;
  }

  /** Adds what is reached by leaving optional places out: a carry runs through each row of them. */
  private long withSkips(long reached) {
    return reached | (((reached & optional) + optional) ^ optional);
  }

  /** Reads the simple form. Each method gives up, by false, at anything else. */
  private static final class Parser {
    private static final int UNBOUNDED = -1;

    final long[] placesOf = new long[129];
    long optional;
    long repeating;

    /** The next free place, or zero once a word has no more. */
    long place = 1;

    private final String regex;
    private final BitSet characters = new BitSet(128);
    private int at;

    Parser(String regex) {
      this.regex = regex;
    }

    boolean parse() {
      take('^');
      while (at < regex.length() && !regex.substring(at).equals("$")) {
        characters.clear();
        if (!(take('[') ? readClass() : readAtom("^$.|?*+()[]{}")) || !readRepeat()) {
          return false;
        }
      }
      return true;
    }

    private boolean readClass() {
      int start = at;
      do {
        char first = peek(0);
        char last = peek(2);
        if (Ascii.isLetterOrDigit(first) && peek(1) == '-' && Ascii.isLetterOrDigit(last)) {
          characters.set(first, last + 1);
          at += 3;
        } else if (!readAtom(
            peek(1) == ']' || (at == start && peek(1) != '-') ? "^&[]" : "^&[]-")) {
          return false;
        }
      } while (!take(']'));
      return true;
    }

    private boolean readAtom(String special) {
      boolean escaped = take('\\');
      char c = peek(0);
      at++;
      if (escaped && (c == 'd' || c == 'w')) {
        for (char member = 0; member < 128; member++) {
          boolean word = Ascii.isLetter(member) || member == '_';
          if (Ascii.isDigit(member) || (c == 'w' && word)) {
            characters.set(member);
          }
        }
        return true;
      }
      characters.set(c);
      return c >= ' ' && c <= '~' && (escaped ? !Ascii.isLetterOrDigit(c) : special.indexOf(c) < 0);
    }

    private boolean readRepeat() {
      if (take('?')) {
        return addPlaces(0, 1);
      } else if (take('*')) {
        return addPlaces(0, UNBOUNDED);
      } else if (take('+')) {
        return addPlaces(1, UNBOUNDED);
      } else if (!take('{')) {
        return addPlaces(1, 1);
      }
      int min = readCount();
      int max = take(',') ? readCount() : min;
      return take('}') && addPlaces(min, max);
    }

    private int readCount() {
      int start = at;
      at = Ascii.skipDigits(regex, start);
      return at == start ? UNBOUNDED : Integer.parseInt(regex, start, at, 10);
    }

    private boolean addPlaces(int min, int max) {
      long count = max == UNBOUNDED ? min + 1L : max;
      for (int i = 0; i < count && place != 0; i++, place <<= 1) {
        for (int c = characters.nextSetBit(0); c >= 0; c = characters.nextSetBit(c + 1)) {
          placesOf[c] |= place;
        }
        optional |= i >= min ? place : 0;
        repeating |= i >= min && max == UNBOUNDED ? place : 0;
      }
      return place != 0;
    }

    private char peek(int ahead) {
      return at + ahead < regex.length() ? regex.charAt(at + ahead) : '\0';
    }

    private boolean take(char c) {
      boolean found = peek(0) == c;
      at += found ? 1 : 0;
      return found;
    }
  }
}
