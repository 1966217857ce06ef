package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Model.BAD_CAT;
import static dev.trueshape.services.Model.CAT;
import static dev.trueshape.services.Model.TOM;
import static dev.trueshape.services.Service.errors;
import static dev.trueshape.services.Service.problem;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamsTest {
  private static final String NDJSON = "application/x-ndjson";

  private final Service service = Service.plain(Stack.WEBFLUX);

  private HttpResponse<String> postLines(String lines) throws Exception {
    return service.post("/flux", NDJSON, lines.getBytes(UTF_8));
  }

  @Test
  void mono() throws Exception {
    assertThat(service.post("/mono", CAT).body()).isEqualTo(TOM.toString());
    assertThat(errors(service.post("/mono", BAD_CAT))).hasSize(2);
    assertThat(errors(service.post("/mono", ""))).containsExactly(" required");
    assertThat(service.get("/mono-search?from=1&to=2").body()).isEqualTo("Range[from=1, to=2]");
    assertThat(errors(service.get("/mono-search?from=1"))).containsExactly("to required");
  }

  @Test
  void arrayIsJudgedWhole() throws Exception {
    assertThat(service.post("/flux", "[" + CAT + "," + CAT + "]").body())
        .isEqualTo(List.of(TOM, TOM).toString());
    assertThat(service.post("/flux", CAT).body()).isEqualTo(List.of(TOM).toString());
    assertThat(errors(service.post("/flux", "[" + BAD_CAT + "," + CAT + ",null]")))
        .containsExactly("/0/name blank", "/0/age too_small", "/2 required");
    problem(413, service.post("/flux", "[" + (CAT + ",").repeat(200) + CAT + "]"));
  }

  @Test
  void linesAreJudgedAndLimitedOneByOne() throws Exception {
    assertThat(postLines((CAT + "\r\n\n").repeat(200)).body())
        .isEqualTo(Collections.nCopies(200, TOM).toString());
    assertThat(postLines(CAT.replace("Tom", "R\u00e9x")).body()).contains("R\u00e9x");
    assertThat(errors(postLines(CAT + "\n" + BAD_CAT + "\n")))
        .containsExactly("/1/name blank", "/1/age too_small");
    assertThat(errors(postLines("null\n"))).containsExactly("/0 required");
    problem(413, postLines(CAT + "\n" + CAT + " ".repeat(4096) + "\n"));
  }

  @Test
  void handlerGetsALineBeforeTheBodyEnds() throws Exception {
    try (Socket socket = begin("/first", NDJSON, CAT + "\n")) {
      assertThat(statusLineOf(socket)).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void chunkedBodyIsRefusedBeforeItEnds() throws Exception {
    try (Socket socket = begin("/mono", Service.JSON, " ".repeat(4097))) {
      assertThat(statusLineOf(socket)).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void slowBodyHoldsUpNoOtherRequest() throws Exception {
    try (Socket slow = begin("/pet", Service.JSON, CAT.substring(0, 10))) {
      assertThat(service.post("/pet", CAT).statusCode()).isEqualTo(200);
      slow.getOutputStream().write((chunk(CAT.substring(10)) + chunk("")).getBytes(UTF_8));
      assertThat(statusLineOf(slow)).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void streamedResponsesHideToo() throws Exception {
    assertThat(service.get("/accounts").body())
        .isEqualTo("[{\"name\":\"ann\"},{\"name\":\"bob\"}]");
    assertThat(service.get("/accounts", "Accept", NDJSON).body())
        .isEqualTo("{\"name\":\"ann\"}\n{\"name\":\"bob\"}\n");
    assertThat(
            service
                .get("/accounts", "Accept", "text/event-stream")
                .body()
                .replace("data: ", "data:"))
        .isEqualTo("data:{\"name\":\"ann\"}\n\ndata:{\"name\":\"bob\"}\n\n");
  }

  @Test
  void routerFunction() throws Exception {
    assertThat(service.post("/function", CAT).body()).isEqualTo(CAT);
    assertThat(errors(service.post("/function", BAD_CAT))).hasSize(2);
  }

  /** Sends the first chunk of a body. */
  private Socket begin(String path, String type, String start) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port());
    socket.setSoTimeout(60_000);
    String head = "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + type;
    socket
        .getOutputStream()
        .write((head + "\r\nTransfer-Encoding: chunked\r\n\r\n" + chunk(start)).getBytes(UTF_8));
    return socket;
  }

  private static String chunk(String text) {
    return Integer.toHexString(text.length()) + "\r\n" + text + "\r\n";
  }

  private static String statusLineOf(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
  }
}
