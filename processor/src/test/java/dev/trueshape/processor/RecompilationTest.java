package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.trueshape.processor.harness.Build;
import dev.trueshape.processor.harness.Case;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a project's files are fed to a compiler, its validators are the same, byte for byte. */
class RecompilationTest {
  private static final List<Source> PROJECT =
      Case.read(Path.of("src/test/resources/project.cases")).get(0).sources("");

  @TempDir static Path scratch;
  private static Outcome whole;

  @BeforeAll
  static void compileTheWholeProject() {
    whole = new Build(scratch, PROJECT).runOn(Compiler.JAVAC).assertClean();
    assertThat(whole.generated()).hasSize(16);
  }

  @ParameterizedTest
  @EnumSource
  void inAnotherOrder(Compiler compiler) {
    Outcome reversed = new Build(scratch, Lists.reverse(PROJECT)).runOn(compiler).assertClean();

    assertSameSources(reversed, whole.sources());
  }

  @Test
  void inAnotherLocale() {
    Locale before = Locale.getDefault();
    // Turkish has its own capital i, and this variety has its own digits.
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      Outcome turkish = new Build(scratch, PROJECT).runOn(Compiler.JAVAC).assertClean();

      assertSameSources(turkish, whole.sources());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void allFilesAgainstTheirOldClasses() {
    Outcome again = new Build(scratch, PROJECT).against(whole.classes()).runOn(Compiler.JAVAC);

    assertSameSources(again.assertClean(), whole.sources());
  }

  /** ECJ has no such test, as it refuses to generate a class that is on its class path. */
  @Test
  void eachFileAgainstAllOldClasses() {
    for (Source source : PROJECT) {
      Outcome alone =
          new Build(scratch, List.of(source)).against(whole.classes()).runOn(Compiler.JAVAC);

      assertSameSources(alone.assertClean(), validatorsFrom(source));
    }
  }

  /** Gradle first deletes a changed file's classes, and those of all that was generated from it. */
  @ParameterizedTest
  @EnumSource
  void eachFileAgainstTheClassesOfTheOthers(Compiler compiler) {
    for (Source source : PROJECT) {
      Map<String, byte[]> others =
          Maps.filterKeys(
              whole.classes(),
              name -> {
                String topLevel = name.replaceFirst("\\$.*", "");
                return !topLevel.equals(source.className())
                    && !validatorsFrom(source).containsKey(topLevel);
              });

      Outcome alone = new Build(scratch, List.of(source)).against(others).runOn(compiler);

      assertSameSources(alone.assertClean(), validatorsFrom(source));
    }
  }

  private static Map<String, String> validatorsFrom(Source source) {
    return Maps.filterKeys(
        whole.sources(),
        name ->
            (whole.generated().get(name).origins().get(0) + ".")
                .startsWith(source.className() + "."));
  }

  private static void assertSameSources(Outcome outcome, Map<String, String> expected) {
    assertThat(outcome.sources().keySet()).containsExactlyElementsIn(expected.keySet());
    expected.forEach(
        (name, text) ->
            assertWithMessage("%s", name).that(outcome.sources().get(name)).isEqualTo(text));
  }
}
