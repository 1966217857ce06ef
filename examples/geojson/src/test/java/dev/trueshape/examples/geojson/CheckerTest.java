package dev.trueshape.examples.geojson;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
  private static final String POINT = "{\"type\":\"Point\",\"coordinates\":[1,2]}";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theSamplesPrintWhatTheDocsShow() throws IOException {
    Run run = Run.of();
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out()).hasSize(8);
    assertThat(Files.readString(Path.of("../../README.md"))).contains(String.join("\n", run.out()));
  }

  @Test
  void aValidFileIsSummedUp() throws IOException {
    Path point = Files.writeString(folder.resolve("point.json"), POINT, UTF_16);
    assertThat(Run.of(point))
        .isEqualTo(new Run(0, List.of(point + ": valid Point with 1 position"), List.of()));
  }

  @Test
  void everyViolationIsPrintedHoweverManyThereAre() throws IOException {
    Path many =
        file(
            "many.json", "{\"type\":\"MultiPoint\",\"coordinates\":[" + "[],".repeat(299) + "[]]}");
    Run run = Run.of(file("point.json", POINT), many);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).hasSize(302);
    assertThat(run.out().get(1)).isEqualTo(many + ": 300 violations");
    assertThat(run.out().get(301))
        .isEqualTo("  coordinates[299]: Value must have at least 2 items");
  }

  @Test
  void textThatIsNotJsonIsInvalidData() throws IOException {
    Run run = Run.of(file("cut.json", "{\"type\":"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().get(1)).contains("cut off");
  }

  @Test
  void aFileThatCannotBeReadDoesNotStopTheOthers() throws IOException {
    Path missing = folder.resolve("missing.json");
    Run run = Run.of(missing, folder, "no\0name", file("bad.json", "[]"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasSize(3);
    assertThat(run.err().get(0)).isEqualTo(missing + ": cannot be read: there is no such file");
    assertThat(run.err().get(1)).startsWith(folder + ": cannot be read: ");
    assertThat(run.out()).contains("  Value must be an object");
  }

  @Test
  void helpNamesTheExitStatuses() {
    Run run = Run.of("--help");
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out().get(2)).startsWith("Exits with 0");
  }
}
