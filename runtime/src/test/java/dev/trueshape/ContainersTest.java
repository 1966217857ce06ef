package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static dev.trueshape.Validators.optional;
import static dev.trueshape.Validators.string;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ContainersTest {
  @Test
  void everyViolationIsReportedAtItsPath() {
    assertThat(verdict(mapOf(listOf(int32())), "{'z': [1, 'x', null], 'a b': 1, 'c': []}"))
        .isEqualTo("z[1]:type, z[2]:required, [\"a b\"]:type");
  }

  @Test
  void collectionsAreUnmodifiableOrderedCopies() {
    List<Integer> input = new ArrayList<>(List.of(2, 1));
    List<Integer> output = listOf(int32()).validate(input).orElseThrow();
    input.clear();
    assertThat(output).containsExactly(2, 1).inOrder();
    assertThrows(UnsupportedOperationException.class, output::clear);

    Map<String, Integer> map = accepted(mapOf(int32()), "{'b': 1, 'a': 2}");
    assertThat(map).containsExactly("b", 1, "a", 2).inOrder();
    assertThrows(UnsupportedOperationException.class, map::clear);
  }

  @Test
  void anyArrayOrCollectionIsAnArray() {
    for (Object array : List.of(new int[] {7}, new Long[] {7L}, Set.of(7), new double[] {7})) {
      assertThat(listOf(int32()).validate(array).orElseThrow()).containsExactly(7);
    }
  }

  @Test
  void aRepeatedKeyIsOneViolationWhateverItsValues() {
    assertThat(verdict(mapOf(int32()), "{'a': 'x', 'a': 1, '\\u0061': 2}"))
        .isEqualTo("a:duplicate_key");
    assertThat(verdict(any(), "[{'a': 1, 'a': 1}]")).isEqualTo("[0].a:duplicate_key");
  }

  @Test
  void aKeyInATreeMustBeAString() {
    assertThat(codes(mapOf(int32()).validate(Map.of(5, 1)))).isEqualTo("5:type");
  }

  @Test
  void optionalTakesNullAndOptionals() {
    Validator<Optional<Integer>> maybe = optional(int32());
    assertThat(accepted(maybe, "null")).isEmpty();
    assertThat(accepted(maybe, "1")).hasValue(1);
    assertThat(verdict(maybe, "''")).isEqualTo(":type");
    assertThat(maybe.validate(Optional.of(1)).orElseThrow()).hasValue(1);
    assertThat(maybe.validate(OptionalInt.empty()).orElseThrow()).isEmpty();
    assertThat(verdict(optional(listOf(int32())), "[null]")).isEqualTo("[0]:required");
  }

  @Test
  void anUntypedTreeComesBackAsItIs() {
    Object tree = new ArrayList<>(List.of(new Object()));
    assertThat(any().validate(tree).orElseThrow()).isSameInstanceAs(tree);
  }

  @Test
  void refineRunsOnValidValuesOnly() {
    Validator<Integer> even = int32().refine(n -> n % 2 == 0, "Value must be {even}");
    assertThat(verdict(listOf(even), "[2, 3, 'x']")).isEqualTo("[1]:check, [2]:type");
    assertThat(first(even.validate(1)).message()).isEqualTo("Value must be {even}");
    assertThat(codes(even.with(defaults().withCoercion(true)).validate("3"))).isEqualTo(":check");
  }

  @Test
  void whatARuleThrowsIsItsCauseAndNotItsMessage() {
    Violation violation =
        first(string().refine(s -> Integer.parseInt(s) > 0, "Value must count").validate("secret"));
    assertThat(violation.message()).isEqualTo("Value must count");
    assertThat(violation.cause().orElseThrow()).isInstanceOf(NumberFormatException.class);
  }

  @Test
  void convertReadsChecksAndWritesAnotherType() {
    Validator<File> file =
        string()
            .refine(s -> !s.isEmpty(), "Value must be a name")
            .convert(File.class, File::new, File::getPath);
    File existing = new File("out");
    assertThat(accepted(file, "'out'")).isEqualTo(existing);
    assertThat(verdict(file, "1")).isEqualTo(":type");
    assertThat(file.validate(existing).orElseThrow()).isSameInstanceAs(existing);
    assertThat(codes(file.validate(new File("")))).isEqualTo(":check");
    assertThat(file.toJson(existing)).isEqualTo("\"out\"");
  }

  @Test
  void convertTakesAnExistingValueThatLooksLikeData() {
    Validator<Integer> spelled = string().convert(Integer.class, Integer::valueOf, String::valueOf);
    assertThat(spelled.validate(7).orElseThrow()).isEqualTo(7);
    assertThat(spelled.validate("7").orElseThrow()).isEqualTo(7);
    assertThat(first(spelled.validate("secret")).toString()).doesNotContain("secret");
    assertThat(codes(string().convert(File.class, s -> null, File::getPath).validate("a")))
        .isEqualTo(":check");
  }

  @Test
  void theOutermostOptionsGovern() {
    Validator<Integer> lenient = int32().with(defaults().withCoercion(true));
    assertThat(verdict(lenient, "'1'")).isEqualTo("ok");
    assertThat(verdict(lenient.refine(n -> n > 0, "Value must be positive"), "'1'"))
        .isEqualTo("ok");
    assertThat(verdict(listOf(lenient), "['1']")).isEqualTo("[0]:type");
    assertThat(verdict(lenient.with(defaults()), "'1'")).isEqualTo(":type");
  }
}
