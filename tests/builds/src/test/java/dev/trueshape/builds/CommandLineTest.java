package dev.trueshape.builds;

import static com.google.common.truth.Truth.assertThat;

import jakarta.validation.Valid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** Runs the compilers themselves on the packaged processor, which they find as a service. */
class CommandLineTest {
  private static final Path SOURCES =
      Path.of("src/it/plain/src/main/java/com/example").toAbsolutePath();
  private static final String CLASS_PATH =
      Command.path(
          Jars.RUNTIME, Jars.ANNOTATIONS, Jars.holding(Valid.class), Jars.holding(Nullable.class));
  private static final String PROCESSOR_PATH =
      Command.path(Jars.PROCESSOR, Jars.RUNTIME, Jars.ANNOTATIONS);

  @TempDir Path out;

  @Test
  void javacWithAProcessorPath() throws Exception {
    javac("-cp", CLASS_PATH, "--processor-path", PROCESSOR_PATH).assertSuccess();

    assertOrdersAreChecked();
  }

  @Test
  void javacWithTheProcessorOnTheClassPath() throws Exception {
    javac("-cp", Command.path(Path.of(CLASS_PATH), Jars.PROCESSOR), "-proc:full").assertSuccess();

    assertOrdersAreChecked();
  }

  @Test
  void ecj() throws Exception {
    Command.jdk(
            out,
            "java",
            Command.QUICK_START,
            "-jar",
            Jars.holding(BatchCompiler.class),
            "-17",
            "-failOnWarning",
            "-cp",
            CLASS_PATH,
            "-processorpath",
            PROCESSOR_PATH,
            "-d",
            out,
            "-s",
            out,
            SOURCES)
        .assertSuccess();

    assertOrdersAreChecked();
  }

  /** javac 17 does not tell a processor which types it was given as class files. */
  @Test
  @EnabledForJreRange(minVersion = 18)
  void javacGivenAClassInPlaceOfItsSource() throws Exception {
    javac("-cp", CLASS_PATH, "--processor-path", PROCESSOR_PATH).assertSuccess();
    Path source = out.resolve("com/example/LineValidator.java");
    Files.delete(source);
    String classPath = Command.path(Path.of(CLASS_PATH), out);
    Object[] again = {
      "-cp", classPath, "--processor-path", PROCESSOR_PATH, "-d", out, "com.example.Line"
    };

    Command.jdk(out, "javac", again).assertSuccess();
    Files.delete(out.resolve("com/example/LineValidator.class"));
    Command withoutValidator = Command.jdk(out, "javac", again);

    assertThat(Files.exists(source)).isFalse();
    assertThat(withoutValidator.exitCode()).isEqualTo(1);
    assertThat(withoutValidator.output()).contains("[Trueshape:MissingSource] Line: ");
  }

  /** Another processor on the same path may bring a JavaPoet of its own. */
  @Test
  void theProcessorJarHasNoClassOutsideItsPackage() throws IOException {
    try (ZipFile jar = new ZipFile(Jars.PROCESSOR.toFile())) {
      List<String> classes =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();

      assertThat(classes).contains("dev/trueshape/processor/shaded/javapoet/TypeSpec.class");
      assertThat(classes.stream().filter(name -> !name.startsWith("dev/trueshape/processor/")))
          .isEmpty();
    }
  }

  private Command javac(Object... options) throws IOException, InterruptedException {
    try (Stream<Path> sources = Files.list(SOURCES)) {
      Stream<Object> usual =
          Stream.of("-J" + Command.QUICK_START, "-Xlint:all,-processing", "-Werror", "-d", out);
      return Command.jdk(
          out, "javac", Stream.concat(Stream.concat(usual, Stream.of(options)), sources).toArray());
    }
  }

  private void assertOrdersAreChecked() throws IOException, InterruptedException {
    String order =
        """
        {"id": "a", "lines": [{"quantity": 0, "labels": [""]}]}""";

    assertThat(Projects.run("com.example.Main", order, out))
        .containsExactly(
            "lines[0].quantity: Value must be at least 1",
            "lines[0].labels[0]: Value must not be blank")
        .inOrder();
  }
}
