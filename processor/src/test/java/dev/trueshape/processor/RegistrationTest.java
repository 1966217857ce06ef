package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.trueshape.processor.harness.Build;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the processor tells compilers and build tools about itself. */
class RegistrationTest {
  private static final Source PET =
      Source.of(
          "p/Pet.java",
          """
          @Validated sealed interface Pet {
            @Tag("cat") record Cat(@Key("n") @Trim String name, @Default("1") int age) implements Pet {
              @Check static boolean adult(int age) { return age > 0; }
            }
            record Dog(Point place) implements Pet {}
            @Tuple record Point(int x, int y) {}
          }
          """);

  @TempDir Path scratch;

  @Test
  void theClaimerIsFoundAfterTheProcessor() {
    assertThat(services())
        .containsExactly(TrueshapeProcessor.class.getName(), VocabularyClaimer.class.getName())
        .inOrder();
  }

  /** One processor that is not incremental makes Gradle recompile everything. */
  @Test
  void everyProcessorIsIsolatingForGradle() throws IOException {
    List<String> registered =
        Resources.readLines(
            Resources.getResource("META-INF/gradle/incremental.annotation.processors"), UTF_8);

    assertThat(registered)
        .containsExactlyElementsIn(services().stream().map(name -> name + ",isolating").toList());
  }

  @Test
  void eachValidatorOriginatesFromItsOwnTypeAlone() {
    Outcome outcome = new Build(scratch, List.of(PET)).runOn(Compiler.JAVAC).assertClean();

    assertThat(outcome.generated().get("p.PetValidator").origins()).containsExactly("p.Pet");
    assertThat(outcome.generated().get("p.Pet_DogValidator").origins())
        .containsExactly("p.Pet.Dog");
  }

  @Test
  void ourAnnotationsDrawNoProcessingLint() {
    Compilation compilation =
        javac()
            .withProcessors(new TrueshapeProcessor(), new VocabularyClaimer())
            .withOptions("-Xlint:all", "-Werror")
            .compile(JavaFileObjects.forSourceString(PET.className(), PET.text()));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).generatedSourceFile("p.PetValidator");
  }

  private static List<String> services() {
    return ServiceLoader.load(Processor.class).stream()
        .map(provider -> provider.type().getName())
        .filter(name -> name.startsWith("dev.trueshape."))
        .toList();
  }
}
