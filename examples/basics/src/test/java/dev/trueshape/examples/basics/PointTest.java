package dev.trueshape.examples.basics;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.Violation;
import org.junit.jupiter.api.Test;

class PointTest {
  @Test
  void threeNumbersAreAPoint() {
    assertThat(PointValidator.INSTANCE.validateJson("[12, 3, 8.5]").orElseThrow())
        .isEqualTo(new Point(12, 3, 8.5));
    assertThat(PointValidator.INSTANCE.validate(new int[] {1, 2, 3}).orElseThrow())
        .isEqualTo(new Point(1, 2, 3));
  }

  @Test
  void aWrongItemIsNamedByItsPosition() {
    Violation violation =
        PointValidator.INSTANCE.validateJson("[12, \"3\", 8]").violations().get(0);
    assertThat(violation.field()).isEqualTo("[1]");
    assertThat(violation.code()).isEqualTo("type");
  }

  @Test
  void aWrongLengthIsOneViolation() {
    assertThat(PointValidator.INSTANCE.validateJson("[12, \"3\"]").violations().toString())
        .isEqualTo("[Value must have exactly 3 items]");
  }
}
