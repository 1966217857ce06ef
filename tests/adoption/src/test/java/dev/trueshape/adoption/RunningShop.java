package dev.trueshape.adoption;

import static com.google.common.truth.Truth.assertWithMessage;

import com.example.shop.Shop;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shop in a JVM of its own, on a free loopback port. */
final class RunningShop implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private final Process process;
  private final Path log;
  private String url;

  /** Starts the build that has the one line, or else the one with no trace of Trueshape. */
  RunningShop(boolean adopted, Path log) throws IOException {
    Stream<String> entries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
    String root = System.getProperty("trueshape.root");
    Stream<String> classPath =
        adopted
            ? entries
            : Stream.concat(
                Stream.of("target/before-adoption"),
                entries.filter(entry -> !entry.startsWith(root) && !entry.contains("trueshape-")));
    this.log = log;
    this.process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath.collect(Collectors.joining(File.pathSeparator)),
                Shop.class.getName(),
                "--server.address=127.0.0.1",
                "--server.port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /** Posts JSON that has apostrophes for quotes, or gets a path if there is none. */
  HttpResponse<String> send(String path, String json) throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url() + path))
            .header("Content-Type", "application/json")
            .timeout(Duration.ofMinutes(1));
    return CLIENT.send(
        json.isEmpty()
            ? request.build()
            : request.POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private String url() throws IOException, InterruptedException {
    while (url == null) {
      assertWithMessage("whether the shop runs, after:\n%s", Files.readString(log))
          .that(process.isAlive())
          .isTrue();
      Thread.sleep(100);
      url =
          PORT.matcher(Files.readString(log))
              .results()
              .map(port -> "http://127.0.0.1:" + port.group(1))
              .findFirst()
              .orElse(null);
    }
    return url;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
