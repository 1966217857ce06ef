package dev.trueshape.spring.internal.springdoc;

import dev.trueshape.Validators;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.OwnHandlers;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.web.NamedValues;
import dev.trueshape.spring.internal.web.QueryObjects;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;

/** Gives an operation its problem responses, and the true parameters of its query objects. */
final class OperationDescriber implements GlobalOperationComponentsCustomizer {
  private static final String PROBLEM = "ValidationProblem";
  private static final String PROBLEM_SCHEMA =
      """
      {"type": "object", "description": "An RFC 9457 problem, with all that is wrong with the request.",
       "required": ["errors", "status", "title"],
       "properties": {
         "type": {"type": "string"}, "title": {"type": "string"},
         "status": {"type": "integer", "format": "int32"},
         "detail": {"type": "string"}, "instance": {"type": "string"},
         "errors": {"type": "array", "items": {
           "type": "object", "required": ["code", "message", "pointer"],
           "properties": {
             "parameter": {"type": "string", "description": "The parameter, unless it is about the body."},
             "pointer": {"type": "string", "description": "An RFC 6901 pointer to the value."},
             "code": {"type": "string"}, "message": {"type": "string"}}}}}}""";

  private final OwnHandlers own;
  private final Class<? extends Exception> validationFailure;
  private final Supplier<SpecVersion> version;

  OperationDescriber(
      OwnHandlers own,
      Class<? extends Exception> validationFailure,
      Supplier<SpecVersion> version) {
    this.own = own;
    this.validationFailure = validationFailure;
    this.version = version;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    return operation; // springdoc calls the other method instead.
  }

  @Override
  public Operation customize(Operation operation, Components components, HandlerMethod handler) {
    OwnHandlers.Kind kind = own.of(handler.getBeanType(), validationFailure);
    for (MethodParameter parameter : handler.getMethodParameters()) {
      ResolvableType type = ResolvableType.forMethodParameter(parameter);
      if (!HeldTypes.of(type).isSome()) {
        continue;
      }
      boolean body =
          parameter.hasParameterAnnotation(RequestBody.class)
              || parameter.hasParameterAnnotation(RequestPart.class)
              || HttpEntity.class.isAssignableFrom(type.toClass());
      ResolvableType value = unwrapped(type);
      if (!body
          && NamedValues.nameOf(parameter) == null
          && QueryObjects.isQueryObject(value.toClass())) {
        new QueryParameters(components, version.get(), handler)
            .describe(operation, parameter, value);
      }
      // What the application's own handlers answer is for it to describe.
      if (kind != OwnHandlers.Kind.REFUSALS && kind != OwnHandlers.Kind.FIELD_ERRORS) {
        addProblem(operation, components, "400", "The request is not valid.");
      }
      if (kind != OwnHandlers.Kind.REFUSALS && body && SpringTypes.isValidated(value)) {
        addProblem(operation, components, "413", "The request body is too large.");
      }
    }
    return operation;
  }

  private static ResolvableType unwrapped(ResolvableType type) {
    Class<?> raw = type.toClass();
    return raw == Optional.class
            || HttpEntity.class.isAssignableFrom(raw)
            || ReactiveAdapterRegistry.getSharedInstance().getAdapter(raw) != null
        ? unwrapped(type.getGeneric())
        : type;
  }

  private void addProblem(
      Operation operation, Components components, String status, String description) {
    if (operation.getResponses() == null) {
      operation.setResponses(new ApiResponses());
    }
    var mapper = version.get() == SpecVersion.V31 ? Json31.mapper() : Json.mapper();
    Object schema = Validators.any().validateJson(PROBLEM_SCHEMA).orElseThrow();
    components.addSchemas(PROBLEM, mapper.convertValue(schema, Schema.class));
    ApiResponse response =
        operation
            .getResponses()
            .computeIfAbsent(status, absent -> new ApiResponse().description(description));
    if (response.get$ref() == null) {
      // springdoc shares the responses of an advice between operations.
      Content content = new Content();
      content.putAll(response.getContent() == null ? Map.of() : response.getContent());
      content.putIfAbsent(
          MediaType.APPLICATION_PROBLEM_JSON_VALUE,
          new io.swagger.v3.oas.models.media.MediaType()
              .schema(new Schema<>(version.get()).$ref(PROBLEM)));
      operation
          .getResponses()
          .put(
              status,
              new ApiResponse()
                  .description(response.getDescription())
                  .headers(response.getHeaders())
                  .content(content));
    }
  }
}
