package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.Validators;
import dev.trueshape.processor.harness.Case;
import dev.trueshape.processor.harness.Cases;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Verdict;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each case under {@code legal} compiles without a warning, and its validators work. */
class LegalCodeTest {
  private static final Pattern RUN = Pattern.compile("(\\S+) (.*) -> (.*)");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> awkwardCodeCompilesAndIsChecked() {
    return Cases.in("legal", this::check);
  }

  private void check(Case legal, Compiler compiler) {
    Outcome outcome =
        legal.prepare(compiler, scratch).withJavacOptions("-Werror").runOn(compiler).assertClean();

    assertWithMessage("the verdicts that the case expects").that(legal.marked("//= ")).isNotEmpty();
    for (String line : legal.marked("//= ")) {
      Matcher run = RUN.matcher(line);
      assertWithMessage("the form of %s", line).that(run.matches()).isTrue();
      assertWithMessage("%s", line)
          .that(Verdict.of(outcome.validator(run.group(1)), run.group(2)))
          .isEqualTo(run.group(3));
    }
    outcome.sources().entrySet().stream()
        .filter(file -> file.getValue().contains(" INSTANCE = new "))
        .map(file -> outcome.validator(file.getKey()).jsonSchema())
        .forEach(
            schema -> assertThat(Validators.any().validateJson(schema).violations()).isEmpty());
  }
}
