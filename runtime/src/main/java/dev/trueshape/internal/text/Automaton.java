package dev.trueshape.internal.text;

import dev.trueshape.internal.limit.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that the processor has made a deterministic automaton. Each character of a
 * text is one step.
 *
 * <p>Its table is numbers with spaces between them: how many ranges of code points there are, and
 * how many columns; the first code point and the column of each range; and then a row for each
 * state, with the state that each column leads to and the verdict on text that ends there. The
 * first state is the start.
 */
public final class Automaton {
  /** The verdict on text that matches. That on text which does not is zero. */
  private static final int MATCH = 1;

  /** The verdict on text that only the running JDK's own tables of Unicode can judge. */
  private static final int UNDECIDED = 2;

  private static final int BITS = 6;

  private final String regex;
  private final int flags;
  private final int[] firsts;
  private final int[] columns;
  private final int[] asciiColumns = new int[128];

  /** All rows, in which a state is the index of its own. */
  private final int[] moves;

  private final int verdictColumn;

  /**
   * For a small automaton, all the moves of each ASCII character in one word. A state is then the
   * place of six bits, which hold the next, so that a step need not wait for memory.
   */
  private final long @Nullable [] packed;

  /** Made on first use. Racing threads make equal ones. */
  private @Nullable BoundedPattern general;

  /** Takes an expression with the flags of {@link java.util.regex.Pattern}, and its table. */
  public Automaton(String regex, int flags, String table) {
    this.regex = regex;
    this.flags = flags;
    String[] numbers = table.split(" ", -1);
    this.firsts = new int[Integer.parseInt(numbers[0])];
    this.columns = new int[firsts.length];
    this.verdictColumn = Integer.parseInt(numbers[1]);
    int next = 2;
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = Integer.parseInt(numbers[next++]);
      columns[i] = Integer.parseInt(numbers[next++]);
      Arrays.fill(asciiColumns, Math.min(firsts[i], 128), 128, columns[i]);
    }
    int width = verdictColumn + 1;
    this.moves = new int[numbers.length - next];
    for (int i = 0; i < moves.length; i++) {
      moves[i] = Integer.parseInt(numbers[next + i]) * (i % width == verdictColumn ? 1 : width);
    }
    this.packed =
        moves.length / width <= Long.SIZE / BITS ? pack(moves, width, asciiColumns) : null;
  }

  private static long[] pack(int[] moves, int width, int[] asciiColumns) {
    long[] packed = new long[128];
    for (int c = 0; c < 128; c++) {
      for (int row = 0; row < moves.length; row += width) {
        long next = moves[row + asciiColumns[c]] / width;
        packed[c] |= (next * BITS) << (row / width * BITS);
      }
    }
    return packed;
  }

  /** Returns whether the whole text matches. */
  public boolean matches(String text, Limits limits) {
    int verdict = moves[(packed != null ? runPacked(packed, text) : run(text)) + verdictColumn];
    return verdict == UNDECIDED ? general().matches(text, limits.budget()) : verdict == MATCH;
  }

  private int runPacked(long[] words, String text) {
    long place = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 128) {
        return follow(0, text, 0);
      }
      place = words[c & 127] >>> place; // A shift reads only six bits.
    }
    return (int) (place & 63) / BITS * (verdictColumn + 1);
  }

  private int run(String text) {
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 128) {
        return follow(state, text, i);
      }
      state = moves[state + asciiColumns[c]];
    }
    return state;
  }

  private int follow(int start, String text, int from) {
    int state = start;
    int i = from;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      int range = Arrays.binarySearch(firsts, c);
      state = moves[state + columns[range >= 0 ? range : -range - 2]];
      i += Character.charCount(c);
    }
    return state;
  }

  private BoundedPattern general() {
    BoundedPattern made = general;
    if (made == null) {
      made = new BoundedPattern(regex, flags);
      general = made;
    }
    return made;
  }
}
