package dev.trueshape.examples.basics;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.Violation;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShiftTest {
  @Test
  void brandsAreBareNumbersInTheData() {
    Shift shift =
        ShiftValidator.INSTANCE.validateJson("{\"length\": 8, \"pause\": 30}").orElseThrow();
    assertThat(shift.worked()).isEqualTo(new Minutes(450));
    assertThat(ShiftValidator.INSTANCE.toJson(shift)).isEqualTo("{\"length\":8,\"pause\":30}");
  }

  @Test
  void eachBrandHasItsOwnRules() {
    assertThat(
            ShiftValidator.INSTANCE
                .validateJson("{\"length\": 30, \"pause\": 8}")
                .violations()
                .toString())
        .isEqualTo("[length: Value must be at most 24]");
    assertThat(
            ShiftValidator.INSTANCE
                .validateJson("{\"length\": 1, \"pause\": 61}")
                .violations()
                .toString())
        .isEqualTo("[pause: Value must fit within the shift]");
  }

  /** The compiler refuses the mix-up in typed code, and the validator refuses it in a tree. */
  @Test
  void minutesCannotPassForHours() {
    Map<String, Object> swapped = Map.of("length", new Minutes(8), "pause", new Hours(1));
    assertThat(
            ShiftValidator.INSTANCE.validate(swapped).violations().stream()
                .map(Violation::code)
                .toList())
        .containsExactly("type", "type");
  }
}
