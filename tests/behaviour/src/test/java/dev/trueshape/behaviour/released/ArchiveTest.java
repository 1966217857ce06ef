package dev.trueshape.behaviour.released;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What the last release writes for the {@link Archive} opens whole today. */
@EnabledIfSystemProperty(named = "trueshape.released", matches = ".+")
class ArchiveTest {
  private static final String SOURCE =
      "src/test/java/" + Archive.class.getName().replace('.', '/') + ".java";

  private static final ValidationOptions STORAGE =
      ValidationOptions.defaults().withHiddenComponents(true);

  @TempDir Path folder;

  @Test
  void textThatTheReleaseWroteGivesTheValuesThatItWasWrittenFrom() throws Exception {
    List<String> stored = writtenByTheRelease();
    List<Archive.Entry<?>> entries = Archive.entries();

    assertThat(stored).hasSize(entries.size());
    for (int i = 0; i < stored.size(); i++) {
      assertWithMessage("%s", stored.get(i))
          .that(entries.get(i).validator().with(STORAGE).validateJson(stored.get(i)))
          .isEqualTo(new ValidationResult.Valid<>(entries.get(i).value()));
    }
  }

  private List<String> writtenByTheRelease() throws IOException, InterruptedException {
    Path jars = Path.of(System.getProperty("trueshape.released"), "jars");
    Stream<String> released =
        Stream.of("annotations", "runtime", "processor")
            .map(module -> jars.resolve("trueshape-" + module + ".jar").toString());
    Stream<String> libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.matches(".*(jackson-annotations|validation-api)-.*\\.jar"));
    String path = Stream.concat(released, libraries).collect(joining(File.pathSeparator));
    Path stored = folder.resolve("stored.jsonl");

    run("javac", "-cp", path, "-processorpath", path, "-d", folder.toString(), SOURCE);
    String program = folder + File.pathSeparator + path;
    run("java", "-cp", program, Archive.class.getName(), stored.toString());
    return Files.readAllLines(stored, UTF_8);
  }

  /** A tool runs in a JVM of its own, since this one holds today's classes of the same names. */
  private static void run(String tool, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(process.waitFor()).isEqualTo(0);
  }
}
