package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.bool;
import static dev.trueshape.Validators.enumOf;
import static dev.trueshape.Validators.float64;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.int64;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static dev.trueshape.Validators.optional;
import static dev.trueshape.Validators.string;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class CoercionTest {
  enum Size {
    LARGE,
    SMALL,
    small
  }

  private static <T> Validator<T> lenient(Validator<T> validator) {
    return validator.with(defaults().withCoercion(true));
  }

  @Test
  void numbersMayBeText() {
    assertThat(accepted(lenient(listOf(int32())), "[' 2 ', '+3', '007', '1e1', '-4.0']"))
        .containsExactly(2, 3, 7, 10, -4)
        .inOrder();
    for (String ambiguous : List.of("1,5", "1.", ".5", "0x10", "1_000", "NaN", "1d", "١")) {
      assertThat(verdict(lenient(float64()), "'" + ambiguous + "'")).isEqualTo(":type");
    }
    assertThat(verdict(lenient(int32()), "'2.5'")).isEqualTo(":type");
  }

  @Test
  void booleansMayBeWords() {
    assertThat(accepted(lenient(listOf(bool())), "['TRUE', ' yes', 'On', '1']"))
        .doesNotContain(false);
    assertThat(accepted(lenient(listOf(bool())), "['False', 'no ', 'OFF', '0']"))
        .doesNotContain(true);
    assertThat(verdict(lenient(listOf(bool())), "['maybe', 1]")).isEqualTo("[0]:type, [1]:type");
  }

  @Test
  void anEnumMayBeInAnyCaseWhereOnlyOneConstantFits() {
    assertThat(accepted(lenient(enumOf(Size.class)), "'large'")).isEqualTo(Size.LARGE);
    assertThat(accepted(lenient(enumOf(Size.class)), "'small'")).isEqualTo(Size.small);
    assertThat(verdict(lenient(enumOf(Size.class)), "'Small'")).isEqualTo(":not_allowed");
  }

  @Test
  void blankTextIsAbsentForAllButAString() {
    assertThat(verdict(lenient(int32()), "' '")).isEqualTo(":required");
    assertThat(verdict(lenient(listOf(int32())), "''")).isEqualTo(":required");
    assertThat(accepted(lenient(optional(int32())), "['']")).isEmpty();
    assertThat(accepted(lenient(optional(mapOf(int32()))), "''")).isEmpty();
    assertThat(accepted(lenient(optional(string())), "' '")).hasValue(" ");
  }

  @Test
  void oneItemAndALoneScalarStandForEachOther() {
    assertThat(accepted(lenient(int32()), "['3']")).isEqualTo(3);
    assertThat(accepted(lenient(string()), "['a']")).isEqualTo("a");
    assertThat(accepted(lenient(mapOf(listOf(int64()))), "{'a': '7', 'b': [8]}"))
        .containsExactly("a", List.of(7L), "b", List.of(8L));
    for (String other : List.of("[]", "['1', '2']", "[[1]]", "[{}]")) {
      assertThat(verdict(lenient(int32()), other)).isEqualTo(":type");
    }
    assertThat(verdict(lenient(string()), "1")).isEqualTo(":type");
  }

  @Test
  void parameterMapsAndPropertiesAreReadAsTheyAre() {
    Validator<Map<String, Integer>> numbers = lenient(mapOf(int32()));
    assertThat(numbers.validate(Map.of("page", new String[] {"3"})).orElseThrow())
        .containsExactly("page", 3);

    Properties fallback = new Properties();
    fallback.setProperty("a", "1");
    fallback.setProperty("b", "1");
    Properties properties = new Properties(fallback);
    properties.setProperty("b", "2");
    assertThat(numbers.validate(properties).orElseThrow()).containsExactly("a", 1, "b", 2);
  }
}
