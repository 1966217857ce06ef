package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.spring.Model.BAD_CAT;
import static dev.trueshape.spring.Model.CAT;
import static dev.trueshape.spring.Server.errors;

import dev.trueshape.ValidationException;
import dev.trueshape.Violation;
import dev.trueshape.spring.Model.Cat;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** What an application adds to Spring MVC comes first. */
class OwnHandlersTest {
  @AutoClose
  private static final Server SERVER =
      new Server(List.of(FormErrors.class, Local.class, Envelope.class));

  @RestControllerAdvice(assignableTypes = Requests.class)
  static class FormErrors {
    @ExceptionHandler
    ResponseEntity<List<String>> invalid(InvalidBodyException e) {
      List<String> fields = e.violations().stream().map(Violation::field).toList();
      return ResponseEntity.status(422).body(fields);
    }
  }

  @RestController
  static class Local {
    @PostMapping("/local")
    Cat olderBy(@RequestBody Cat cat, int years) {
      return new Cat(cat.name(), cat.age() + years);
    }

    @ExceptionHandler
    ResponseEntity<String> invalid(ValidationException e) {
      return ResponseEntity.badRequest().body(e.violations().size() + " of yours");
    }
  }

  /** Changes the body's type after Spring has chosen a converter for it. */
  @RestControllerAdvice(assignableTypes = Responses.class)
  static class Envelope implements ResponseBodyAdvice<Object> {
    record Wrapped(Object data) {}

    @Override
    public boolean supports(MethodParameter type, Class<? extends HttpMessageConverter<?>> by) {
      return true;
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter type,
        MediaType mediaType,
        Class<? extends HttpMessageConverter<?>> by,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return new Wrapped(body);
    }
  }

  @Test
  void adviceWithNoOrderComesFirst() throws Exception {
    HttpResponse<String> response = SERVER.post("/pet", BAD_CAT);
    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).isEqualTo("[\"name\",\"age\"]");
    assertThat(SERVER.post("/home", "{\"pets\":[1]}").body()).isEqualTo("[\"pets[0]\"]");
  }

  @Test
  void controllersThatTheAdviceLeavesOutGetTheProblemDocument() throws Exception {
    assertThat(errors(SERVER.post("/inherited", BAD_CAT))).hasSize(2);
  }

  @Test
  void handlerOfValidationExceptionGetsRequestsButNotResponses() throws Exception {
    assertThat(SERVER.post("/local?years=1", BAD_CAT).body()).isEqualTo("2 of yours");
    assertThat(SERVER.post("/local?years=-4", CAT).statusCode()).isEqualTo(500);
  }

  @Test
  void bodyMayBeWrappedOnItsWayOut() throws Exception {
    assertThat(SERVER.get("/out/union?age=3").body()).isEqualTo("{\"data\":" + CAT + "}");
    assertThat(SERVER.get("/out/union?age=-1").statusCode()).isEqualTo(500);
  }
}
