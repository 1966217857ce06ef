package dev.trueshape.examples.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Test
  void itPrintsWhatTheManualShows() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (EmbeddedBroker broker = new EmbeddedBroker()) {
      String servers = broker.properties().get("bootstrap.servers").toString();
      Main.run(Main.clusterOf(servers), new PrintStream(out, true, UTF_8));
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
}
