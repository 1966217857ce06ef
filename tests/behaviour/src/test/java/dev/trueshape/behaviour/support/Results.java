package dev.trueshape.behaviour.support;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.trueshape.ValidationResult;
import dev.trueshape.Violation;
import java.util.List;

/** Short views of a result, to compare with what is expected. */
public final class Results {
  private Results() {}

  /** Returns {@code ok}, or the violations as {@code field:code, field:code}. */
  public static String codes(ValidationResult<?> result) {
    return result.ok() ? "ok" : codes(result.violations());
  }

  public static String codes(List<Violation> violations) {
    return violations.stream().map(v -> v.field() + ":" + v.code()).collect(joining(", "));
  }

  public static List<String> messages(ValidationResult<?> result) {
    return result.violations().stream().map(Violation::message).toList();
  }

  /** Returns the one violation that a result must have. */
  public static Violation only(ValidationResult<?> result) {
    assertThat(result.violations()).hasSize(1);
    return result.violations().get(0);
  }
}
