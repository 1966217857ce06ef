package dev.trueshape.examples.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.common.GroupState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void itPrintsWhatTheManualShowsAndLeavesItsGroup() throws Exception {
    try (EmbeddedBroker broker = new EmbeddedBroker()) {
      String servers = broker.properties().get("bootstrap.servers").toString();
      assertThat(runOn(servers)).isEqualTo(0);

      try (Admin admin = Admin.create(broker.properties())) {
        assertThat(admin.listGroups().all().get().stream().map(GroupListing::groupState).toList())
            .containsExactly(Optional.of(GroupState.EMPTY));
      }
    }

    String printed = String.join("\n", out.toString(UTF_8).lines().toList());
    assertThat(printed).startsWith("example.orders: 1000 records");
    assertThat(Files.readString(Path.of(System.getProperty("trueshape.root"), "docs", "kafka.md")))
        .contains(printed);
  }

  @Test
  void aClusterThatNeedsMoreThanAnAddressIsNamedByAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("cluster.properties");
    Files.writeString(file, "bootstrap.servers=localhost:9093\nsecurity.protocol=SSL\n");

    assertThat(Main.clusterOf(file.toString()))
        .containsExactly("bootstrap.servers", "localhost:9093", "security.protocol", "SSL");
  }

  @ParameterizedTest
  @CsvSource({"no-port, Invalid url", "missing.properties, NoSuchFileException"})
  void aBadArgumentIsNamedInOneLine(String argument, String cause) throws InterruptedException {
    assertThat(runOn(argument)).isEqualTo(1);

    assertThat(err.toString(UTF_8).lines().count()).isEqualTo(1);
    assertThat(err.toString(UTF_8)).startsWith("Cannot run on " + argument);
    assertThat(err.toString(UTF_8)).contains(cause);
  }

  private int runOn(String argument) throws InterruptedException {
    return Main.runOn(
        argument, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }
}
