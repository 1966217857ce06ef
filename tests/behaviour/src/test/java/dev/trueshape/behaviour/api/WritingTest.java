package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Patch;
import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Json;
import jakarta.validation.constraints.NotNull;
import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** {@code toJson}. Every valid row of every other test is also written and read back. */
class WritingTest {
  @Validated
  record Gaps(
      @Nullable String nullable,
      Optional<String> optional,
      OptionalLong primitive,
      Patch<String> patch,
      @Key(required = true) Optional<String> stated,
      @Default("1") Optional<Integer> defaulted) {}

  @Test
  void emptyOptionalsAndAbsentPatchesAreLeftOutUnlessThatWouldChangeThem() {
    cases(Gaps.class)
        .writes(
            new Gaps(
                null,
                Optional.empty(),
                OptionalLong.empty(),
                Patch.absent(),
                Optional.empty(),
                Optional.empty()),
            """
            {"nullable":null,"stated":null,"defaulted":null}""")
        .writes(
            new Gaps(
                "a",
                Optional.of("b"),
                OptionalLong.of(3),
                Patch.ofNull(),
                Optional.of("c"),
                Optional.of(1)),
            """
            {"nullable":"a","optional":"b","primitive":3,"patch":null,"stated":"c","defaulted":1}""");
  }

  @Brand
  record Text(String value) {}

  @Test
  void anyStringSurvives() {
    Validator<Text> text = validatorOf(Text.class);
    for (char c :
        new char[] {
          0, 8, 0x1f, '"', '\\', '/', 0x7f, 0xe9, 0x2028, 0xd800, 0xdfff, 0xfeff, 0xffff
        }) {
      Text value = new Text(c + "a" + c);
      byte[] written = text.toJson(value).getBytes(UTF_8);
      assertThat(text.validateJson(written).orElseThrow()).isEqualTo(value);
      assertThat(Json.tree(new String(written, UTF_8))).isEqualTo(value.value());
    }
  }

  @Validated
  record Numbers(float single, double real, BigDecimal exact) {}

  @Test
  void numbersKeepTheirSignAndScale() {
    Validator<Numbers> numbers = validatorOf(Numbers.class);
    for (Numbers value :
        List.of(
            new Numbers(-0f, -0d, new BigDecimal("1.500")),
            new Numbers(Float.MIN_VALUE, Double.MAX_VALUE, new BigDecimal("1E+3")),
            new Numbers(0.1f, 0.1 + 0.2, new BigDecimal("0E-10")))) {
      assertThat(numbers.validateJson(numbers.toJson(value)).orElseThrow()).isEqualTo(value);
    }
  }

  @Test
  void aNumberThatCouldNotBeReadBackIsRefused() {
    Numbers huge = new Numbers(0, 0, new BigDecimal("1e5000"));
    assertThrows(ValidationException.class, () -> validatorOf(Numbers.class).toJson(huge));
  }

  @Validated
  record Holder(Object value) {}

  @Test
  void anObjectIsWrittenIfItIsData() {
    assertThat(
            validatorOf(Holder.class)
                .toJson(
                    new Holder(
                        Arrays.asList(
                            null, 1L, 0.5f, 'c', new int[] {1}, Map.of("k", Set.of(true))))))
        .isEqualTo("{\"value\":[null,1,0.5,\"c\",[1],{\"k\":[true]}]}");
  }

  @Test
  void anObjectWithoutAJsonFormIsRefusedAtItsPlace() {
    for (Object value : List.of(new File("a"), Double.NaN, (Runnable) () -> {})) {
      Holder holder = new Holder(Map.of("k", List.of(value)));
      ValidationException thrown =
          assertThrows(ValidationException.class, () -> validatorOf(Holder.class).toJson(holder));
      assertThat(codes(thrown.violations())).isEqualTo("value.k[0]:type");
    }
  }

  @Test
  void nullIsRefused() {
    ValidationException thrown =
        assertThrows(ValidationException.class, () -> validatorOf(Holder.class).toJson(null));
    assertThat(codes(thrown.violations())).isEqualTo(":required");
  }

  @Validated
  record Local(Locale locale) {}

  @Test
  void theRootLocaleSurvives() {
    cases(Local.class).writes(new Local(Locale.ROOT), "{\"locale\":\"und\"}");
  }

  @Validated
  record Labels(Set<@Trim String> set, Map<@Trim String, Integer> map) {}

  @Test
  void textThatWouldRepeatOnceTrimmedIsRefused() {
    Validator<Labels> labels = validatorOf(Labels.class);
    assertThrows(
        ValidationException.class, () -> labels.toJson(new Labels(Set.of("a", " a"), Map.of())));
    assertThrows(
        ValidationException.class,
        () -> labels.toJson(new Labels(Set.of(), Map.of("a", 1, " a", 2))));
  }

  @Tuple
  record Gapped(int first, Optional<@NotNull Integer> second, Optional<Integer> third) {}

  @Test
  void aGapInATupleThatMayNotBeNullIsRefused() {
    cases(Gapped.class).writes(new Gapped(1, Optional.empty(), Optional.empty()), "[1]");
    assertThrows(
        ValidationException.class,
        () -> validatorOf(Gapped.class).toJson(new Gapped(1, Optional.empty(), Optional.of(3))));
  }

  @Validated
  record Mixed(Set<Object> items) {}

  @Test
  void itemsThatWouldBeWrittenAlikeAreRefused() {
    assertThrows(
        ValidationException.class, () -> validatorOf(Mixed.class).toJson(new Mixed(Set.of(1, 1L))));
  }
}
