package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Model.BAD_CAT;
import static dev.trueshape.services.Service.errors;
import static dev.trueshape.services.Service.problem;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.context.request.WebRequest;

/** The advices that a service has before it adds us. */
class OwnHandlersTest {
  private static ResponseEntity<Object> fields(BindingResult errors) {
    return ResponseEntity.status(422)
        .body(
            errors.getAllErrors().stream()
                .map(each -> ((FieldError) each).getField() + " " + each.getCode())
                .toList());
  }

  @RestControllerAdvice
  static class CatchAll {
    @ExceptionHandler
    ResponseEntity<String> any(Exception e) {
      return ResponseEntity.internalServerError().body("oops");
    }
  }

  @RestControllerAdvice
  static class Usual extends CatchAll {
    @ExceptionHandler
    ResponseEntity<Object> invalid(MethodArgumentNotValidException e) {
      return fields(e.getBindingResult());
    }

    @ExceptionHandler
    ResponseEntity<Object> invalid(WebExchangeBindException e) {
      return fields(e.getBindingResult());
    }
  }

  @RestControllerAdvice
  static class Knowing extends Usual {
    @ExceptionHandler
    ResponseEntity<String> refused(ErrorResponseException e) {
      return ResponseEntity.status(409).body(e.getClass().getSimpleName());
    }
  }

  @RestControllerAdvice
  static class Overriding
      extends org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler {
    @Override
    protected ResponseEntity<Object> handleMethodArgumentNotValid(
        MethodArgumentNotValidException e,
        HttpHeaders headers,
        HttpStatusCode status,
        WebRequest request) {
      return fields(e.getBindingResult());
    }
  }

  @RestControllerAdvice
  static class DiscerningCatchAll {
    @ExceptionHandler
    ResponseEntity<String> any(Exception e) {
      return ResponseEntity.status(
              e instanceof ErrorResponse known ? known.getStatusCode().value() : 500)
          .body("mine");
    }
  }

  @ParameterizedTest
  @EnumSource
  void validationHandlerGetsFieldErrors(Stack stack) throws Exception {
    try (Service service = new Service(stack, List.of(Usual.class))) {
      HttpResponse<String> response = service.post("/pet", BAD_CAT);
      assertThat(response.statusCode()).isEqualTo(422);
      assertThat(response.body()).isEqualTo("[\"name blank\",\"age too_small\"]");
      assertThat(service.post("/home", "{\"pets\":[1]}").body()).isEqualTo("[\"pets[0] type\"]");
      assertThat(service.post("/pet", "{").body()).isEqualTo("[\"pet malformed_json\"]");
      assertThat(service.get("/search").body()).isEqualTo("[\"text required\"]");
      assertThat(service.get("/users/0").body()).isEqualTo("[\"id too_small\"]");
      problem(413, service.post("/pet", " ".repeat(5000)));
      assertThat(service.get("/out/cat?age=-1").body()).isEqualTo("oops");
      assertThat(service.get("/v3/api-docs").body()).doesNotContain("\"400\"");
    }
  }

  @ParameterizedTest
  @EnumSource
  void catchAllAloneDoesNotBlameTheServer(Stack stack) throws Exception {
    try (Service service = new Service(stack, List.of(CatchAll.class))) {
      assertThat(errors(service.post("/pet", BAD_CAT))).hasSize(2);
      assertThat(errors(service.get("/users/0"))).containsExactly("id too_small");
    }
  }

  @ParameterizedTest
  @EnumSource
  void handlerOfACloseSupertypeComesFirst(Stack stack) throws Exception {
    try (Service service = new Service(stack, List.of(Knowing.class))) {
      assertThat(service.post("/pet", BAD_CAT).body()).isEqualTo("InvalidBodyException");
    }
  }

  @Test
  void overriddenMethodOfSpringsBaseClassIsAValidationHandler() throws Exception {
    try (Service service = new Service(Stack.MVC, List.of(Overriding.class))) {
      assertThat(service.post("/pet", BAD_CAT).body())
          .isEqualTo("[\"name blank\",\"age too_small\"]");
    }
  }

  @Test
  void catchAllThatKnowsARefusalKeepsIt() throws Exception {
    try (Service service = new Service(Stack.MVC, List.of(DiscerningCatchAll.class))) {
      HttpResponse<String> response = service.post("/pet", BAD_CAT);
      assertThat(response.statusCode()).isEqualTo(400);
      assertThat(response.body()).isEqualTo("mine");
    }
  }
}
