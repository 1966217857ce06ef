package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A real application on a free loopback port, and a real client of it. */
final class Server implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private static Server unconfigured;

  private final ConfigurableApplicationContext context;

  @EnableAutoConfiguration
  @Import({Requests.class, Requests.OfPets.class, Responses.class})
  static class Application {}

  /** Starts the test controllers with some more configuration classes and properties. */
  Server(List<Class<?>> configuration, String... properties) {
    context =
        new SpringApplicationBuilder(Application.class)
            .sources(configuration.toArray(Class<?>[]::new))
            .properties(properties)
            .run();
  }

  /** Returns the server with no configuration at all, which runs until the tests end. */
  static synchronized Server unconfigured() {
    if (unconfigured == null) {
      unconfigured = new Server(List.of());
    }
    return unconfigured;
  }

  int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  HttpResponse<String> get(String path, String... headers) throws Exception {
    return send(request(path, headers));
  }

  HttpResponse<String> post(String path, String json, String... headers) throws Exception {
    return post(path, "application/json", BodyPublishers.ofString(json), headers);
  }

  HttpResponse<String> post(String path, String type, BodyPublisher body, String... headers)
      throws Exception {
    HttpRequest.Builder request = request(path, headers).POST(body);
    return send(type == null ? request : request.header("Content-Type", type));
  }

  private HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path));
    return headers.length == 0 ? request : request.headers(headers);
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), BodyHandlers.ofString());
  }

  /** Returns the problem document of a response that must have a status. */
  static JsonNode problem(int status, HttpResponse<String> response) {
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    return JsonMapper.shared().readTree(response.body());
  }

  /** Returns the pointer and code of each error of a response that must be a 400. */
  static List<String> errors(HttpResponse<String> response) {
    return problem(400, response).required("errors").values().stream()
        .map(error -> error.get("pointer").stringValue() + " " + error.get("code").stringValue())
        .toList();
  }

  @Override
  public void close() {
    context.close();
  }
}
