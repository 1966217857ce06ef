package dev.trueshape.benchmarks.service;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Starts the service in a JVM of its own, on loopback, once in each way, and prints its requests a
 * second.
 */
public final class Main {
  private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");
  private static final Pattern BRIDGES =
      Pattern.compile("trueshape-(spring|jackson|openapi)|integrations");
  private static final Duration WARM_UP = Duration.ofSeconds(90);
  private static final int SLICES = 5;

  private Main() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    measure("Jackson + Hibernate Validator", false, "/valid");
    measure("Trueshape's starter", true, "/bare");
  }

  private static void measure(String title, boolean withStarter, String path)
      throws IOException, InterruptedException {
    String classPath =
        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
            .filter(entry -> withStarter || !BRIDGES.matcher(entry).find())
            .collect(Collectors.joining(File.pathSeparator));
    Process service =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "-cp",
                classPath,
                Service.class.getName(),
                "--server.address=127.0.0.1",
                "--server.port=0")
            .redirectErrorStream(true)
            .start();
    try (BufferedReader log = service.inputReader(StandardCharsets.UTF_8)) {
      String port = portIn(log);
      Client client = new Client(URI.create("http://127.0.0.1:" + port + path));
      client.prove();
      client.load(WARM_UP);
      double[] rates =
          DoubleStream.generate(() -> client.load(Duration.ofSeconds(2)))
              .limit(SLICES)
              .sorted()
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "%s: %,.0f requests a second (%,.0f to %,.0f)%n",
          title,
          rates[SLICES / 2],
          rates[0],
          rates[SLICES - 1]);
    } finally {
      service.destroyForcibly().waitFor();
    }
  }

  private static String portIn(BufferedReader log) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher port = PORT.matcher(line);
      if (port.find()) {
        return port.group(1);
      }
      lines.add(line);
    }
    throw new IllegalStateException("The service did not start:\n" + String.join("\n", lines));
  }
}
