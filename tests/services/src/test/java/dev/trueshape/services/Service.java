package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.reactor.netty.NettyReactiveWebServerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A real application on a free loopback port, and a real client of it. */
final class Service implements AutoCloseable {
  static final String JSON = "application/json";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final Map<Stack, Service> PLAIN = new EnumMap<>(Stack.class);

  final ConfigurableApplicationContext context;

  /** What was logged while it started. */
  final String log;

  @EnableAutoConfiguration
  @Import({Bodies.class, Parameters.class, Replies.class, Events.class})
  static class Application {
    /** With one thread for all connections, a reader that blocks stops every other request. */
    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    NettyReactiveWebServerFactory netty() {
      NettyReactiveWebServerFactory netty = new NettyReactiveWebServerFactory();
      netty.addServerCustomizers(
          server -> server.runOn(reactor.netty.resources.LoopResources.create("one", 1, true)));
      return netty;
    }
  }

  /** Starts the test controllers with some more classes and properties. */
  Service(Stack stack, List<Class<?>> more, String... properties) {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      context =
          new SpringApplicationBuilder(Application.class)
              .web(stack.type)
              .sources(more.toArray(Class<?>[]::new))
              .properties(properties)
              .run();
    } finally {
      System.setOut(console);
    }
    log = printed.toString(UTF_8);
  }

  /** Returns the service with no configuration of its own, which runs until the tests end. */
  static synchronized Service plain(Stack stack) {
    return PLAIN.computeIfAbsent(
        stack,
        absent -> new Service(stack, stack == Stack.MVC ? List.of() : List.of(Streams.class)));
  }

  int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  HttpResponse<String> get(String path, String... headers) throws Exception {
    return CLIENT.send(request(path, headers).build(), BodyHandlers.ofString());
  }

  HttpResponse<String> post(String path, String json, String... headers) throws Exception {
    return post(path, JSON, json.getBytes(UTF_8), headers);
  }

  HttpResponse<String> post(String path, String type, byte[] body, String... headers)
      throws Exception {
    HttpRequest.Builder request = request(path, headers).POST(BodyPublishers.ofByteArray(body));
    if (type != null) {
      request.header("Content-Type", type);
    }
    return CLIENT.send(request.build(), BodyHandlers.ofString());
  }

  private HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(1));
    if (!List.of(headers).contains("Accept")) {
      request.header("Accept", JSON + ", */*;q=0.1");
    }
    return headers.length == 0 ? request : request.headers(headers);
  }

  /** Returns the problem document of a response that must have a status. */
  static JsonNode problem(int status, HttpResponse<String> response) {
    assertWithMessage("%s", response.body()).that(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    return JsonMapper.shared().readTree(response.body());
  }

  /** Returns the parameter, or else the pointer, and the code of each error of a 400. */
  static List<String> errors(HttpResponse<String> response) {
    return problem(400, response).required("errors").values().stream()
        .map(
            each ->
                each.get(each.has("parameter") ? "parameter" : "pointer").stringValue()
                    + " "
                    + each.get("code").stringValue())
        .toList();
  }

  @Override
  public void close() {
    context.close();
  }
}
