package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.trueshape.processor.harness.Build;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Report;
import dev.trueshape.processor.harness.Source;
import dev.trueshape.processor.harness.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code @Validated} on a package, as the compilers see it. */
class PackagesTest {
  private static final int RECORDS = 500;

  @TempDir Path scratch;

  private static Source packageWith(String settings) {
    return new Source(
        "p/package-info.java", "@dev.trueshape.annotations.Validated(" + settings + ") package p;");
  }

  @Test
  void oneRunNamesEveryFaultyRecord() {
    List<Source> sources = new ArrayList<>(List.of(packageWith("jackson = true")));
    for (int i = 0; i < RECORDS; i++) {
      sources.add(
          Source.of(
              "p/R" + i + ".java",
              "record R" + i + "(@com.fasterxml.jackson.annotation.JsonRawValue String raw) {}"));
    }

    List<Report> reports = new Build(scratch, sources).runOn(Compiler.JAVAC).reports();

    assertThat(reports.get(0).message()).startsWith("[Trueshape:ManyErrors] ");
    String shown = reports.stream().map(Report::message).collect(joining("\n"));
    for (int i = 0; i < RECORDS; i++) {
      assertThat(shown).contains("R" + i + ".raw: Jackson's @JsonRawValue cannot be honoured");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTypeOfACompiledPackageIsValidatedForOtherPackages(Compiler compiler) {
    Outcome library =
        new Build(
                scratch,
                List.of(
                    packageWith("naming = dev.trueshape.annotations.Naming.SNAKE_CASE"),
                    Source.of("p/Name.java", "public record Name(@NotBlank String firstName) {}")))
            .runOn(compiler)
            .assertClean();

    Outcome user =
        new Build(
                scratch,
                List.of(Source.of("q/User.java", "@Validated record User(p.Name name) {}")))
            .against(library.classes())
            .runOn(compiler)
            .assertClean();

    assertThat(Verdict.of(user.validator("q.UserValidator"), "{\"name\": {\"first_name\": \"\"}}"))
        .isEqualTo("name.first_name:blank");
  }

  @ParameterizedTest
  @EnumSource
  void aPackageHasNoClassName(Compiler compiler) {
    Outcome outcome =
        new Build(scratch, List.of(packageWith("className = \"Checker\""))).runOn(compiler);

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.reports().get(0).message()).startsWith("[Trueshape:NoEffect] p: className");
  }
}
