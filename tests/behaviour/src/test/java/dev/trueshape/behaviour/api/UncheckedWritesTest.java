package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Writing under {@code withCheckedWrites(false)}. */
@SuppressWarnings({
  "DoNotCallSuggester",
  "NullOptional"
}) // Rules that must not run, and a bad value.
class UncheckedWritesTest {
  private static final ValidationOptions UNCHECKED =
      ValidationOptions.defaults().withCheckedWrites(false);

  private static <T> Validator<T> unchecked(Class<T> type) {
    return validatorOf(type).with(UNCHECKED);
  }

  private static <T> String refusal(Validator<T> validator, T value) {
    return codes(
        assertThrows(ValidationException.class, () -> validator.toJson(value)).violations());
  }

  @Brand
  record Code(@NotBlank String text) {
    @Check
    static boolean isKnown(String text) {
      throw new AssertionError("a rule ran");
    }
  }

  @Validated
  record Row(
      @Min(1) int count,
      @Size(min = 1) List<@NotBlank String> tags,
      Code code,
      @Key(write = false) String token) {
    @Check
    static boolean isSound(int count) {
      throw new AssertionError("a rule ran");
    }

    @AssertTrue
    boolean isCurrent() {
      throw new AssertionError("an assertion ran");
    }
  }

  private static final Row OLD = new Row(0, List.of(" "), new Code(""), "secret");

  @Test
  void writesAreCheckedUnlessAskedOtherwise() {
    assertThat(ValidationOptions.defaults().checkedWrites()).isTrue();
    assertThat(UNCHECKED.withMaxDepth(3).checkedWrites()).isFalse();
    assertThat(refusal(validatorOf(Row.class), OLD))
        .isEqualTo("count:too_small, tags[0]:blank, code:blank");
  }

  @Test
  void constraintsAndRulesAreSkippedAtEveryDepth() {
    Validator<List<Row>> rows =
        Validators.listOf(validatorOf(Row.class).refine(row -> false, "never")).with(UNCHECKED);

    assertThat(rows.toJson(List.of(OLD)))
        .isEqualTo("[{\"count\":0,\"tags\":[\" \"],\"code\":\"\"}]");
  }

  @Test
  void hiddenComponentsAnswerToTheirOwnOption() {
    assertThat(unchecked(Row.class).toJson(OLD)).doesNotContain("secret");
    assertThat(validatorOf(Row.class).with(UNCHECKED.withHiddenComponents(true)).toJson(OLD))
        .contains("secret");
  }

  @Test
  void readingIsCheckedAsEver() {
    assertThat(codes(unchecked(Row.class).validate(OLD))).startsWith("count:too_small");
    assertThat(codes(unchecked(Code.class).validateJson("\"\""))).isEqualTo(":blank");
  }

  enum Colour {
    RED
  }

  @SuppressWarnings("ArrayRecordComponent")
  @Validated
  record Gaps(
      String text, Colour colour, UUID id, Code code, List<Colour> list, Map<String, int[]> map) {}

  @Test
  void aNullThatIsNoLongerAllowedIsWrittenAsNull() {
    assertThat(unchecked(Gaps.class).toJson(new Gaps(null, null, null, null, null, null)))
        .isEqualTo(
            "{\"text\":null,\"colour\":null,\"id\":null,\"code\":null,\"list\":null,\"map\":null}");
    assertThat(
            unchecked(Gaps.class)
                .toJson(
                    new Gaps(
                        "",
                        null,
                        null,
                        null,
                        Collections.singletonList(null),
                        Collections.singletonMap("a", null))))
        .endsWith("\"list\":[null],\"map\":{\"a\":null}}");
  }

  @Validated
  record Odd(double number, Object any, Optional<String> note, @Rest Map<String, Integer> rest) {}

  @Test
  void whatHasNoJsonFormIsStillRefused() {
    assertThat(
            refusal(
                unchecked(Odd.class), new Odd(Double.NaN, new Object(), null, Map.of("any", 1))))
        .isEqualTo("number:type, any:type, note:required, any:duplicate_key");
  }

  @Validated
  record Node(List<Node> children) {}

  @Test
  void limitsHold() {
    List<Node> children = new ArrayList<>();
    Node cycle = new Node(children);
    children.add(cycle);
    Node wide = new Node(Collections.nCopies(10, new Node(List.of())));
    Validator<Node> nodes = validatorOf(Node.class);

    assertThat(refusal(nodes.with(UNCHECKED.withMaxDepth(2)), cycle))
        .isEqualTo("children[0]:limit");
    assertThat(refusal(nodes.with(UNCHECKED.withMaxValues(5)), wide)).endsWith(":limit");
    assertThat(refusal(nodes.with(UNCHECKED.withMaxBytes(20)), wide)).isEqualTo(":limit");
  }
}
