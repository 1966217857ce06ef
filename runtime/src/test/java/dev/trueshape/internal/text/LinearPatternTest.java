package dev.trueshape.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.internal.Handle;
import dev.trueshape.spi.TextPattern;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearPatternTest {
  private static final String[] ATOMS = {
    "a", "b", "-", "0", "\\d", "\\w", "\\.", "\\-", "\\$", "[ab]", "[a-c]", "[-a]", "[a-]",
    "[0-9_]", "[.-]", "[^a]", "[--0]", "[+-0]", "[a-c-0]", "[\\d-a]", "[a&&b]", "[]a]", ".", "\\s",
    "(a)", "|", "^", "$", "é"
  };
  private static final String[] REPEATS = {
    "", "", "", "?", "*", "+", "{2}", "{0,2}", "{1,}", "{0}", "+?", "*+"
  };

  @ParameterizedTest
  @ValueSource(strings = {"[A-Z]{3}-\\d+", "^\\d{4}$", "[a-z0-9_-]{3,16}", "\\+?\\d*"})
  void everydayCodesAreLinear(String regex) {
    assertThat(compile(regex, 0)).isInstanceOf(LinearPattern.class);
    assertThat(compile(regex, Pattern.CASE_INSENSITIVE)).isNotInstanceOf(LinearPattern.class);
  }

  @Test
  void aWordHoldsSixtyThreePlaces() {
    LinearPattern longest = (LinearPattern) compile("a{2,62}b", 0);
    for (int count = 0; count < 130; count++) {
      assertThat(longest.matches("a".repeat(count) + "b")).isEqualTo(count >= 2 && count <= 62);
    }
    for (String regex : List.of("a{64}", "a{63,}", "a{2,62}b+", "a{2147483647,}")) {
      assertThat(compile(regex, 0)).isInstanceOf(BoundedPattern.class);
    }
  }

  @Test
  void agreesWithTheJdk() {
    Random random = new Random(1);
    String alphabet = "aaabbc00-._$/\né]";
    int matched = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder regex = new StringBuilder();
      for (int atoms = random.nextInt(4); atoms >= 0; atoms--) {
        String atom = ATOMS[random.nextInt(ATOMS.length)];
        regex.append(atom).append(atom.equals("|") ? "" : REPEATS[random.nextInt(REPEATS.length)]);
      }
      if (compile(regex.toString(), 0) instanceof LinearPattern linear) {
        Pattern jdk = Pattern.compile(regex.toString());
        for (int j = 0; j < 50; j++) {
          StringBuilder text = new StringBuilder();
          random
              .ints(random.nextInt(5), 0, alphabet.length())
              .forEach(c -> text.append(alphabet.charAt(c)));
          boolean expected = jdk.matcher(text).matches();
          assertWithMessage("%s on %s", regex, text)
              .that(linear.matches(text.toString()))
              .isEqualTo(expected);
          matched += expected ? 1 : 0;
        }
      }
    }
    assertThat(matched).isGreaterThan(5_000);
  }

  private static Object compile(String regex, int flags) {
    return ((Handle<?>) TextPattern.compile(regex, flags)).target();
  }
}
