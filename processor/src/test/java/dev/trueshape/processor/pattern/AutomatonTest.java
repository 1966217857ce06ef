package dev.trueshape.processor.pattern;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.text.Automaton;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Automata against {@code java.util.regex}. */
class AutomatonTest {
  private static final int EXPRESSIONS = Integer.getInteger("trueshape.expressions", 4_000);

  @Test
  void anAutomatonMatchesWhatItsExpressionDoes() {
    RandomRegexes random = new RandomRegexes(1964);
    List<String> texts =
        Stream.of(
                RandomRegexes.CHARACTERS.stream(),
                Stream.of("", "\ud83d", "a\ude00"),
                Stream.generate(random::text).limit(300))
            .flatMap(each -> each)
            .distinct()
            .toList();
    int matchable = 0;
    for (int i = 0; i < EXPRESSIONS; i++) {
      String regex = random.regex();
      int flags = random.flags();
      if (compiles(regex, flags) && AutomatonTable.of(regex, flags).isPresent()) {
        matchable += assertAgrees(regex, flags, texts) ? 1 : 0;
      }
    }
    // To give up on everything, or to match nothing, would agree too.
    assertThat(matchable).isAtLeast(EXPRESSIONS / 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a-z0-9]+(-[a-z0-9]+)*", "^(?=.*\\d)(?=.*[a-z])(?=.*[A-Z])(?!.*\\s).{4,20}$",
            "^$|^\\d{2}(?:-\\d{1,2})?$", "(?i)(a|b1)+?\\.a{0,3}",
        "(?=.{3,6}$)(?![-.])[\\w.-]++", "[\\p{L} .-]{1,255}", "[\\w.]{1,64}@[a-z.]{1,190}",
            "((a{1,2}){2,3}|1){2}"
      })
  void everydayExpressionsHaveOne(String regex) {
    Random random = new Random(1);
    List<String> texts =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(8), 0, 14)
                        .mapToObj(i -> "aaaab11A-.@ \né".substring(i, i + 1))
                        .collect(Collectors.joining()))
            .limit(20_000)
            .toList();

    assertThat(assertAgrees(regex, 0, texts)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a+)+b", "(a|a)*b", "(.*a){20}b", "(a|aa)+(?=b)b"})
  void whatBacktracksWithoutEndIsJudgedOnLongText(String regex) {
    Predicate<String> automaton = automatonOf(regex, 0);

    assertThat(automaton.test("a".repeat(1_000_000))).isFalse();
    assertThat(automaton.test("a".repeat(1_000_000) + "b")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a+)\\1",
        "a(?<!b)",
        "\\ba",
        "((?!ab).)*",
        "[ab]*a[ab]{30}",
        "a{999999}",
        "((a{99}){99}){99}"
      })
  void whatIsNotRegularOrTooLargeHasNone(String regex) {
    assertThat(AutomatonTable.of(regex, 0)).isEmpty();
  }

  /** Returns whether any text matches. */
  private static boolean assertAgrees(String regex, int flags, List<String> texts) {
    Predicate<String> expected = Pattern.compile(regex, flags).asMatchPredicate();
    Predicate<String> actual = automatonOf(regex, flags);
    assertWithMessage("what %s with flags %s misjudges", regex, flags)
        .that(texts.stream().filter(text -> actual.test(text) != expected.test(text)).toList())
        .isEmpty();
    return texts.stream().anyMatch(expected);
  }

  private static Predicate<String> automatonOf(String regex, int flags) {
    Automaton automaton =
        new Automaton(regex, flags, AutomatonTable.of(regex, flags).orElseThrow());
    return text -> automaton.matches(text, new Limits(new Options()));
  }

  private static boolean compiles(String regex, int flags) {
    try {
      return Pattern.compile(regex, flags) != null;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}
