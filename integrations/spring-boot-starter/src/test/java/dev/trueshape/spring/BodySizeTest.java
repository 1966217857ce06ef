package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.spring.Model.CAT;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;

class BodySizeTest {
  private static final int DEFAULT_LIMIT = 10 << 20;

  private final Server server = Server.unconfigured();

  /** Returns a valid body, padded to a size. */
  static String catOfSize(int bytes) {
    return CAT + " ".repeat(bytes - CAT.length());
  }

  /** A publisher that does not know its length is sent in chunks. */
  static BodyPublisher chunked(String body) {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));
  }

  @Test
  void bodyOfExactlyTheLimitIsRead() throws Exception {
    String body = catOfSize(DEFAULT_LIMIT);
    assertThat(server.post("/pet", body).statusCode()).isEqualTo(200);
    assertThat(server.post("/pet", "application/json", chunked(body)).statusCode()).isEqualTo(200);
  }

  @Test
  void declaredLengthIsRefusedBeforeTheBodyHasCome() throws Exception {
    assertThat(statusOfUnfinished("Content-Length: " + (DEFAULT_LIMIT + 1), "{"))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void chunkedBodyIsRefusedBeforeItEnds() throws Exception {
    int size = DEFAULT_LIMIT + 1;
    String chunk = Integer.toHexString(size) + "\r\n" + catOfSize(size) + "\r\n";
    assertThat(statusOfUnfinished("Transfer-Encoding: chunked", chunk)).startsWith("HTTP/1.1 413");
  }

  /** Sends the start of a body and never the rest, so a server that waits for it cannot answer. */
  private String statusOfUnfinished(String header, String start) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      String head = "POST /pet HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";
      socket.getOutputStream().write((head + header + "\r\n\r\n" + start).getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }
}
