package dev.trueshape.internal.limit;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.violation.FatalViolation;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LimitsTest {
  private static Limits limits(int maxDepth, long maxValues) {
    Options options = new Options();
    options.maxDepth = maxDepth;
    options.maxValues = maxValues;
    return new Limits(options);
  }

  private static Map<String, Object> exceeded(Executable step) {
    return assertThrows(FatalViolation.class, step).violation.params();
  }

  @Test
  void depthMayReachItsLimit() {
    Limits limits = limits(2, 10);
    limits.requireDepth(2);

    assertThat(exceeded(() -> limits.requireDepth(3)))
        .containsExactly("option", "maxDepth", "max", 2L);
  }

  @Test
  void theRootCountsAsAValueAndLookingAheadDoesNot() {
    Limits limits = limits(2, 4);
    limits.requireRoomFor(3);
    limits.countValues(3);

    assertThat(limits.values()).isEqualTo(4);
    assertThat(exceeded(() -> limits.requireRoomFor(1))).containsEntry("option", "maxValues");
    assertThat(exceeded(() -> limits.countValues(1))).containsEntry("max", 4L);
  }
}
