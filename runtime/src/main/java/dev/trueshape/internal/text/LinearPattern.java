package dev.trueshape.internal.text;

import dev.trueshape.spi.TextPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is a sequence of repeated ASCII classes and never needs to backtrack,
 * such as {@code [A-Z]{3}-\d+}. Most codes and identifiers are, and one is matched in a single pass
 * with no allocation.
 */
public final class LinearPattern implements TextPattern {
  private final Run[] runs;

  private LinearPattern(Run[] runs) {
    this.runs = runs;
  }

  /** Returns the pattern for a valid expression, or null if that is not of this simple form. */
  static @Nullable LinearPattern parse(String regex) {
    List<Run> runs = new Parser(regex).parse();
    return runs == null || needsBacktracking(runs)
        ? null
        : new LinearPattern(runs.toArray(new Run[0]));
  }

  /** Returns whether a run of varying length could take a character that a later run needs. */
  private static boolean needsBacktracking(List<Run> runs) {
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      for (int j = i + 1; j < runs.size() && run.min != run.max; j++) {
        Run later = runs.get(j);
        if ((run.low & later.low) != 0 || (run.high & later.high) != 0) {
          return true;
        }
        if (later.min > 0) {
          break;
        }
      }
    }
    return false;
  }

  /** Returns whether the whole text matches. */
  public boolean matches(String text) {
    int at = 0;
    for (Run run : runs) {
      int start = at;
      int limit = start + Math.min(run.max, text.length() - start);
      while (at < limit && run.has(text.charAt(at))) {
        at++;
      }
      if (at - start < run.min) {
        return false;
      }
    }
    return at == text.length();
  }

  /** A class of characters, as one bit for each of ASCII's 128, and how often it repeats. */
  private static final class Run {
    final long low;
    final long high;
    final int min;
    final int max;

    Run(long low, long high, int min, int max) {
      this.low = low;
      this.high = high;
      this.min = min;
      this.max = max;
    }

    boolean has(char c) {
      return c < 128 && ((c < 64 ? low : high) >>> c & 1) != 0;
    }
  }

  /** Reads the simple form. Each method gives up, by false or null, at anything else. */
  private static final class Parser {
    private final String regex;
    private final BitSet characters = new BitSet(128);
    private int at;

    Parser(String regex) {
      this.regex = regex;
    }

    @Nullable List<Run> parse() {
      List<Run> runs = new ArrayList<>();
      take('^');
      while (at < regex.length() && !regex.substring(at).equals("$")) {
        characters.clear();
        Run run = (take('[') ? readClass() : readAtom("^$.|?*+()[]{}")) ? readRepeat() : null;
        if (run == null) {
          return null;
        }
        runs.add(run);
      }
      return runs;
    }

    private boolean readClass() {
      int start = at;
      do {
        char first = peek(0);
        char last = peek(2);
        if (Tokens.isLetterOrDigit(first) && peek(1) == '-' && Tokens.isLetterOrDigit(last)) {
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
          boolean word = Tokens.isLetter(member) || member == '_';
          if (Tokens.isDigit(member) || (c == 'w' && word)) {
            characters.set(member);
          }
        }
        return true;
      }
      characters.set(c);
      return c >= ' '
          && c <= '~'
          && (escaped ? !Tokens.isLetterOrDigit(c) : special.indexOf(c) < 0);
    }

    private @Nullable Run readRepeat() {
      if (take('?')) {
        return run(0, 1);
      } else if (take('*')) {
        return run(0, Integer.MAX_VALUE);
      } else if (take('+')) {
        return run(1, Integer.MAX_VALUE);
      } else if (!take('{')) {
        return run(1, 1);
      }
      int min = readCount();
      int max = take(',') ? readCount() : min;
      return take('}') ? run(min, max) : null;
    }

    private int readCount() {
      int start = at;
      at = Tokens.skipDigits(regex, start);
      return at == start ? Integer.MAX_VALUE : Integer.parseInt(regex, start, at, 10);
    }

    private Run run(int min, int max) {
      long[] bits = Arrays.copyOf(characters.toLongArray(), 2);
      return new Run(bits[0], bits[1], min, max);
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
