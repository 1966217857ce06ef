package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.string;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private final ValidationResult<Integer> valid = int32().validate(1);
  private final ValidationResult<Integer> invalid = int32().validate(null, "age");

  @Test
  void aValidResultGivesItsValue() {
    assertThat(valid.violations()).isEmpty();
    assertThat(valid.orElse(2)).isEqualTo(1);
    assertThat(valid.map(n -> n + 1).toOptional()).hasValue(2);
    assertThat(codes(valid.flatMap(string()::validate))).isEqualTo(":type");
    assertThat(int32().isValid(1)).isTrue();
  }

  @Test
  void anInvalidResultKeepsItsViolations() {
    assertThat(invalid.orElse(2)).isEqualTo(2);
    assertThat(invalid.toOptional()).isEmpty();
    assertThat(codes(invalid.map(n -> n + 1).flatMap(string()::validate)))
        .isEqualTo("age:required");
    ValidationException thrown = assertThrows(ValidationException.class, invalid::orElseThrow);
    assertThat(thrown.violations()).isEqualTo(invalid.violations());
    assertThat(thrown).hasMessageThat().isEqualTo("age: Value must be present and not null");
    assertThat(int32().isValid("1")).isFalse();
  }

  @Test
  void anInvalidResultIsNeverEmpty() {
    assertThrows(IllegalArgumentException.class, () -> new ValidationResult.Invalid<>(List.of()));
  }

  @Test
  void violationsAreGroupedAndPrinted() {
    var result =
        new ValidationResult.Invalid<>(
            List.of(
                Violation.of("b", "taken", "One"),
                Violation.of("", "x", "Two"),
                Violation.of("b", "x", "{3}")));
    assertThat(result.field()).isEqualTo("b");
    assertThat(result.message()).isEqualTo("One");
    assertThat(result.byField())
        .containsExactly("b", List.of("One", "{3}"), "", List.of("Two"))
        .inOrder();
    assertThat(result.toString()).isEqualTo("b: One\nTwo\nb: {3}");
  }

  @Test
  void violationsAreEqualByWhatTheySay() {
    Violation again = first(int32().validate(null, "age"));
    assertThat(again).isEqualTo(first(invalid));
    assertThat(again.hashCode()).isEqualTo(first(invalid).hashCode());
    assertThat(again).isNotEqualTo(first(int32().validate(null, "size")));
  }

  @Test
  void aPatchTellsAbsentFromNull() {
    Patch<String> absent = Patch.absent();
    Patch<String> cleared = Patch.ofNull();
    Patch<String> set = Patch.of("new");
    List<Patch<String>> all = List.of(absent, cleared, set);
    assertThat(all.stream().filter(Patch::isAbsent).toList()).containsExactly(absent);
    assertThat(all.stream().filter(Patch::isNull).toList()).containsExactly(cleared);
    assertThat(all.stream().filter(Patch::isPresent).toList()).containsExactly(Patch.of("new"));
    assertThat(all.stream().map(patch -> patch.applyTo("old")).toList())
        .containsExactly("old", null, "new")
        .inOrder();
    assertThat(all.toString()).isEqualTo("[Patch.absent, Patch.null, Patch[new]]");
    assertThat(set.get()).isEqualTo("new");
    assertThrows(NoSuchElementException.class, cleared::get);
  }

  @Test
  void optionsHaveTheirDefaultsAndChangeOneAtATime() {
    Clock clock = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    ValidationOptions changed =
        defaults()
            .withClock(clock)
            .withMaxDepth(1)
            .withMaxBytes(2)
            .withMaxNumberLength(3)
            .withMaxValues(4)
            .withMaxViolations(5)
            .withCoercion(true);
    assertThat(settings(changed)).containsExactly(1, 2L, 3, 4L, 5, true).inOrder();
    assertThat(changed.clock()).isEqualTo(clock);
    assertThat(settings(defaults()))
        .containsExactly(500, 134_217_728L, 1000, 10_000_000L, 100, false)
        .inOrder();
    assertThrows(IllegalArgumentException.class, () -> defaults().withMaxDepth(0));
  }

  private static List<Object> settings(ValidationOptions o) {
    return List.of(
        o.maxDepth(),
        o.maxBytes(),
        o.maxNumberLength(),
        o.maxValues(),
        o.maxViolations(),
        o.coercion());
  }
}
