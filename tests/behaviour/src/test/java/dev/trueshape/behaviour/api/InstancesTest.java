package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import dev.trueshape.behaviour.support.Json;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Existing records, alone and mixed into trees. */
class InstancesTest {
  @Validated
  record Line(@NotBlank String sku, @Positive int count) {}

  @Validated
  record Cart(
      List<Line> lines,
      Optional<Line> gift,
      Map<String, Line> saved,
      Patch<@Min(0) Integer> tip,
      OptionalInt table) {}

  private static Cart cart(List<Line> lines) {
    return new Cart(lines, Optional.empty(), Map.of(), Patch.absent(), OptionalInt.empty());
  }

  @Test
  void recordsInATreeAreCheckedInDepthAndComeBackAsTheyAre() {
    Line line = new Line("a", 1);
    Cart cart =
        validatorOf(Cart.class)
            .validate(
                Map.of(
                    "lines",
                    List.of(line, Map.of("sku", "b", "count", 2)),
                    "gift",
                    line,
                    "saved",
                    Map.of("s", line)))
            .orElseThrow();
    assertThat(cart.lines().get(0)).isSameInstanceAs(line);
    assertThat(cart.gift().orElseThrow()).isSameInstanceAs(line);
    assertThat(cart.saved().get("s")).isSameInstanceAs(line);

    Line bad = new Line("", 1);
    cases(Cart.class)
        .tree(
            Map.of(
                "lines", List.of(Map.of("sku", "b"), bad), "gift", bad, "saved", Map.of("s", bad)),
            "lines[0].count:required, lines[1].sku:blank, gift.sku:blank, saved.s.sku:blank");
  }

  @Test
  void aTreeMayHoldTheWrappersThatComponentsHave() {
    cases(Cart.class)
        .tree(
            Map.of(
                "lines",
                List.of(),
                "gift",
                Optional.of(new Line("a", 1)),
                "saved",
                Map.of(),
                "tip",
                Patch.of(1),
                "table",
                OptionalInt.of(2)),
            "= Cart[lines=[], gift=Optional[Line[sku=a, count=1]], saved={}, tip=Patch[1], table=OptionalInt[2]]")
        .tree(
            Map.of(
                "lines",
                List.of(),
                "gift",
                Optional.empty(),
                "saved",
                Map.of(),
                "tip",
                Patch.ofNull(),
                "table",
                OptionalInt.empty()),
            "= Cart[lines=[], gift=Optional.empty, saved={}, tip=Patch.null, table=OptionalInt.empty]")
        .tree(
            Map.of(
                "lines",
                List.of(),
                "gift",
                Optional.of(Map.of("sku", "a")),
                "saved",
                Map.of(),
                "tip",
                Patch.of(-1)),
            "gift.count:required, tip:too_small");
  }

  @Test
  @SuppressWarnings("unchecked") // Erasure lets a caller put anything in a list.
  void nothingInsideARecordIsConverted() {
    List<?> polluted = List.of(Map.of("sku", "a", "count", 1), "text");
    cases(Cart.class).instance(cart((List<Line>) polluted), "lines[0]:type, lines[1]:type");
  }

  @Test
  void aMutableCollectionInsideARecordIsLeftAlone() {
    List<Line> lines = new ArrayList<>();
    assertThat(validatorOf(Cart.class).validate(cart(lines)).orElseThrow().lines())
        .isSameInstanceAs(lines);
  }

  record Lookalike(String sku, int count) {}

  @Test
  void anotherRecordWithTheSameComponentsIsTheWrongType() {
    cases(Line.class)
        .tree(new Lookalike("a", 1), ":type")
        .tree(null, ":required")
        .tree("{\"sku\":\"a\",\"count\":1}", ":type");
  }

  @Test
  void aFieldPrefixesEveryPath() {
    Cart bad = cart(List.of(new Line("", 0)));
    assertThat(codes(validatorOf(Cart.class).validate(bad, "body")))
        .isEqualTo("body.lines[0].sku:blank, body.lines[0].count:too_small");
    assertThat(codes(validatorOf(Cart.class).validate(1, "body"))).isEqualTo("body:type");
  }

  @Validated
  record Moody(String name, @Min(0) int n) {
    @Override
    public int n() {
      throw new IllegalStateException("hunter2");
    }

    @Override
    public String toString() {
      throw new IllegalStateException("hunter2");
    }
  }

  @Test
  void anAccessorThatThrowsIsUnreadable() {
    Violation violation = only(validatorOf(Moody.class).validate(new Moody("a", 1)));
    assertThat(violation.code()).isEqualTo("unreadable");
    assertThat(violation.cause().orElseThrow()).hasMessageThat().isEqualTo("hunter2");
    assertThat(violation.message()).doesNotContain("hunter2");
  }

  @Test
  void maxViolationsEndsInALimitInEveryForm() {
    Validator<Cart> few =
        validatorOf(Cart.class).with(ValidationOptions.defaults().withMaxViolations(3));
    Cart bad = cart(Collections.nCopies(9, new Line("", 1)));
    String json =
        Json.text(
            Map.of(
                "saved", Map.of(), "lines", Collections.nCopies(9, Map.of("sku", "", "count", 1))));
    for (ValidationResult<Cart> result :
        List.of(few.validate(bad), few.validateJson(json), few.validate(Json.tree(json)))) {
      assertThat(result.violations().stream().map(Violation::code).toList())
          .containsExactly("blank", "blank", "blank", "limit")
          .inOrder();
    }
  }

  @Validated
  record Chain(Optional<Chain> next) {}

  @Test
  void depthIsCountedAlikeInEveryForm() {
    Validator<Chain> shallow =
        validatorOf(Chain.class).with(ValidationOptions.defaults().withMaxDepth(2));
    Chain two = new Chain(Optional.of(new Chain(Optional.empty())));
    assertThat(codes(Forms.read(shallow, "{\"next\":{}}"))).isEqualTo("ok");
    assertThat(only(Forms.read(shallow, "{\"next\":{\"next\":{}}}")).code()).isEqualTo("limit");
    assertThat(only(shallow.validate(new Chain(Optional.of(two)))).code()).isEqualTo("limit");
    assertThat(only(shallow.validate(Map.of("next", two))).code()).isEqualTo("limit");
  }
}
