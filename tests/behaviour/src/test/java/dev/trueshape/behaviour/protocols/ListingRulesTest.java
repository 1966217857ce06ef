package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rules that return all that they find. */
class ListingRulesTest {
  @Validated
  record Line(@NotBlank String sku) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Order(List<Line> lines, @Min(0) int total) {
    @Check
    static List<Violation> distinct(List<Line> lines) {
      List<Violation> found = new ArrayList<>();
      for (int i = lines.size() - 1; i >= 0; i--) {
        if (lines.indexOf(lines.get(i)) < i) {
          found.add(
              Violation.of(
                  "lines[" + i + "].sku",
                  "repeated",
                  "Value repeats {line} " + lines.indexOf(lines.get(i))));
        }
      }
      return found;
    }

    @Check
    static boolean small(List<Line> lines) {
      return lines.size() < 3;
    }
  }

  @Validated
  record Cart(List<Order> orders) {}

  @Test
  void findingsStartAtTheRecordAndKeepTheirOrderAmongItsRules() {
    cases(Cart.class)
        .rows(
            """
            {"orders":[{"lines":[{"sku":"a"},{"sku":"b"}],"total":1}]} => ok
            {"orders":[{"x":1,"lines":[{"sku":"a"},{"sku":"a"},{"sku":"a"}],"total":-1}]} => \
            orders[0].total:too_small, orders[0].lines[2].sku:repeated, orders[0].lines[1].sku:repeated, orders[0].lines:check, orders[0].x:unknown_key
            {"orders":[{"lines":[{"sku":""},{"sku":""}],"total":1}]} => orders[0].lines[0].sku:blank, orders[0].lines[1].sku:blank""");
    Cart cart = new Cart(List.of(new Order(List.of(new Line("a"), new Line("a")), 1)));
    cases(Cart.class).instance(cart, "orders[0].lines[1].sku:repeated");
    Violation violation = only(validatorOf(Cart.class).validate(cart));
    assertThat(violation.pointer()).isEqualTo("/orders/0/lines/1/sku");
    assertThat(violation.message()).isEqualTo("Value repeats {line} 0");
  }

  @Brand
  record Fields(List<String> names) {
    @Check
    static List<Violation> each(List<String> names) {
      return names.isEmpty()
          ? null
          : names.stream().map(name -> Violation.of(name, "found", "Found")).toList();
    }
  }

  @Tuple
  record Pair(Fields fields, String inner) {
    @Check
    static List<Violation> nested(String inner) {
      return validatorOf(Line.class).validate(Map.of("sku", inner), "[1]").violations();
    }
  }

  @Test
  void aBrandAndATupleMayListToo() {
    cases(Pair.class)
        .rows(
            """
        [["","[0]","a[\\"b.c\\"]"],""] ~> [0]:found, [0][0]:found, [0].a["b.c"]:found, [1].sku:blank""");
  }

  @Test
  void nullInPlaceOfAListIsARuleThatThrew() {
    Violation violation = only(validatorOf(Fields.class).validateJson("[]"));
    assertThat(violation.code()).isEqualTo("check");
    assertThat(violation.cause().orElseThrow()).isInstanceOf(NullPointerException.class);
  }

  @Test
  void theLimitOnViolationsHolds() {
    Validator<Fields> few =
        validatorOf(Fields.class).with(ValidationOptions.defaults().withMaxViolations(2));
    assertThat(codes(few.validate(List.of("a", "b", "c")))).isEqualTo("a:found, b:found, :limit");
  }
}
