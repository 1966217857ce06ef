package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.harness.Case;
import dev.trueshape.processor.harness.Cases;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each case under {@code errors} gives exactly its messages, on their lines, and nothing else. */
class BuildErrorsTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> faultyCodeIsReported() {
    return Cases.in("errors", this::check);
  }

  private void check(Case faulty, Compiler compiler) {
    List<Report> expected = faulty.expectedReports();
    Outcome outcome = faulty.prepare(compiler, scratch).runOn(compiler);

    // A name that does not resolve is the compiler's to report too, in words of its own.
    boolean unresolved = expected.stream().anyMatch(each -> is(Catalogue.UNRESOLVED, each));
    assertThat(expected).isNotEmpty();
    List<Report> shown =
        outcome.reports().stream().filter(each -> each.isOurs() || !unresolved).toList();
    if (compiler == Compiler.JAVAC) {
      assertThat(shown).containsExactlyElementsIn(expected);
    } else {
      // ECJ gives no position to a message about a record or one of its components.
      assertThat(shown.stream().map(Report::message).toList())
          .containsExactlyElementsIn(expected.stream().map(Report::message).toList());
    }
    assertWithMessage("whether the build succeeded")
        .that(outcome.succeeded())
        .isEqualTo(expected.stream().allMatch(each -> is(Catalogue.JACKSON_IGNORED, each)));
    assertWithMessage("the validators written")
        .that(outcome.generated().keySet())
        .containsExactlyElementsIn(faulty.marked("//+ "));
  }

  /**
   * Four ids are about the build and not about any source. {@link CrashTest} has two, {@link
   * PackagesTest} has {@code ManyErrors}, and the real builds in {@code tests/builds} have {@code
   * MissingSource}.
   */
  @ParameterizedTest
  @EnumSource(
      names = {"INTERNAL_ERROR", "MANY_ERRORS", "MISSING_RUNTIME", "MISSING_SOURCE"},
      mode = EnumSource.Mode.EXCLUDE)
  void everyIdHasItsCases(Catalogue entry) {
    List<Case> cases = Case.read(Path.of("src/test/resources/errors", entry.id() + ".cases"));

    assertThat(cases).isNotEmpty();
    for (Case each : cases) {
      assertWithMessage("whether \"%s\" expects %s", each.title(), entry.id())
          .that(each.expectedReports().stream().anyMatch(report -> is(entry, report)))
          .isTrue();
    }
  }

  private static boolean is(Catalogue entry, Report report) {
    return report.message().startsWith("[Trueshape:" + entry.id() + "] ");
  }
}
