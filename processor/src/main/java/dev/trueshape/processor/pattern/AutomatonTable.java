package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The table of a deterministic automaton for a Java regular expression, in the form that {@code
 * TextPattern.of} takes.
 */
public final class AutomatonTable {
  private static final int MAX_REGEX_LENGTH = 1_000;
  private static final int MAX_STATES = 2_000;

  /** The table must fit a class file's constant. */
  private static final int MAX_TABLE_LENGTH = 60_000;

  /** About a second of a build. */
  private static final long MAX_WORK = 2_000_000;

  private static final int MATCH = 1;
  private static final int UNDECIDED = 2;

  private final StringJoiner table = new StringJoiner(" ");

  /**
   * Each state is the rest of the texts that may still match. The one without a language is
   * undecided.
   */
  private final List<Optional<Language>> states = new ArrayList<>();

  private final Map<Optional<Language>, Integer> numbers = new HashMap<>();
  private long work;

  private AutomatonTable() {}

  /**
   * Returns the table, or nothing for an expression that is not regular, or too large. It must
   * compile with these flags.
   */
  public static Optional<String> of(String regex, int flags) {
    try {
      giveUpIf(regex.length() > MAX_REGEX_LENGTH, "a long expression");
      return Optional.of(new AutomatonTable().write(new Meaning(RegexParser.parse(regex, flags))));
    } catch (UntranslatableException e) {
      return Optional.empty();
    }
  }

  private String write(Meaning meaning) {
    Alphabet alphabet = meaning.alphabet;
    add(alphabet.ranges().size());
    add(alphabet.size());
    alphabet
        .ranges()
        .forEach(
            (first, column) -> {
              add(first);
              add(column);
            });
    numberOf(Optional.of(meaning.language));
    for (int i = 0; i < states.size(); i++) {
      writeRow(states.get(i), alphabet);
    }
    return table.toString();
  }

  private void writeRow(Optional<Language> state, Alphabet alphabet) {
    work += (long) state.map(Language::size).orElse(0) * alphabet.size();
    giveUpIf(work > MAX_WORK || states.size() > MAX_STATES, "too many states");
    boolean isSettled = state.equals(Optional.of(Language.NOTHING));
    IntStream.range(0, alphabet.size())
        .mapToObj(
            column ->
                state
                    .filter(rest -> isSettled || !alphabet.isUndecided(column))
                    .map(rest -> rest.after(column)))
        .forEach(next -> add(numberOf(next)));
    add(state.map(rest -> rest.hasEmptyText() ? MATCH : 0).orElse(UNDECIDED));
  }

  private int numberOf(Optional<Language> state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
    }
    return Objects.requireNonNull(numbers.get(state));
  }

  private void add(int number) {
    giveUpIf(table.add(Integer.toString(number)).length() > MAX_TABLE_LENGTH, "a large table");
  }
}
