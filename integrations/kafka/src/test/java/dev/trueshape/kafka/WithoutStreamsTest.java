package dev.trueshape.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WithoutStreamsTest {
  /** Takes a value through the serde, and has one refused. */
  public static final class Client implements Supplier<String> {
    @Override
    public String get() {
      TrueshapeSerde<Parcel> serde = new TrueshapeSerde<>();
      serde.configure(Map.of(TrueshapeConfig.VALUE_TYPE, Parcel.class), /* isKey= */ false);
      assertThrows(
          InvalidDataException.class,
          () -> serde.deserializer().deserialize("t", "{}".getBytes(UTF_8)));
      return serde
          .deserializer()
          .deserialize("t", serde.serializer().serialize("t", new Parcel("Oslo", 1)))
          .to();
    }
  }

  @Test
  void clientsNeedNoKafkaStreams() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("kafka-streams")) {
        jars.add(Path.of(entry).toUri().toURL());
      }
    }

    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThrows(
          ClassNotFoundException.class,
          () -> loader.loadClass("org.apache.kafka.streams.StreamsConfig"));
      Supplier<?> client =
          (Supplier<?>) loader.loadClass(Client.class.getName()).getConstructor().newInstance();
      assertThat(client.get()).isEqualTo("Oslo");
    }
  }
}
