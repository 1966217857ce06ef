package dev.trueshape.benchmarks.service;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Posts one batch again and again, over a few connections that are kept alive. */
final class Client {
  private static final int CONNECTIONS = 4;

  private final URI endpoint;
  private final String batch;

  Client(URI endpoint) {
    this.endpoint = endpoint;
    Random random = new Random(1);
    this.batch =
        IntStream.range(0, 50)
            .mapToObj(i -> posting(new UUID(random.nextLong(), random.nextLong()), i))
            .collect(Collectors.joining(",", "{\"postings\":[", "]}"));
  }

  private static String posting(UUID id, int second) {
    return String.format(
        Locale.ROOT,
        """
      {"id":"%s","created":"2030-01-31T09:30:%02d.123Z","due":"2030-02-28","price":34.99,"contact":"seller@example.org",\
      "title":"Oak table with four chairs, hardly used","slug":"oak-table-with-four"}""",
        id,
        second);
  }

  /** Throws unless the service gives a valid batch back as it is, and refuses another. */
  void prove() {
    if (!post(batch).equals(batch)
        || !post(batch.replaceFirst("oak-table", "oak--table")).equals("400")) {
      throw new IllegalStateException(endpoint + " does not do its job");
    }
  }

  /** Returns the requests a second over a time. */
  double load(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    List<CompletableFuture<Integer>> counts =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> postUntil(end), task -> new Thread(task).start()))
            .limit(CONNECTIONS)
            .toList();
    return counts.stream().mapToInt(CompletableFuture::join).sum() * 1e9 / time.toNanos();
  }

  private int postUntil(long end) {
    int count = 0;
    for (; System.nanoTime() - end < 0; count++) {
      if (!post(batch).equals(batch)) {
        throw new IllegalStateException(endpoint + " gave another answer under load");
      }
    }
    return count;
  }

  /** Returns the answer, or the status of one that is no success. */
  private String post(String json) {
    try {
      HttpURLConnection connection =
          (HttpURLConnection) endpoint.toURL().openConnection(Proxy.NO_PROXY);
      connection.setRequestProperty("Content-Type", "application/json");
      connection.setRequestProperty("Accept", "application/json");
      connection.setDoOutput(true);
      try (OutputStream body = connection.getOutputStream()) {
        body.write(json.getBytes(StandardCharsets.UTF_8));
      }
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        return Integer.toString(connection.getResponseCode());
      }
      try (InputStream answer = connection.getInputStream()) {
        return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
