package dev.trueshape.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.Binder;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.jackson.TrueshapeModule;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotWritableException;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes the JSON of validated types and their containers, with no Jackson between. */
final class ValidatingConverter extends AbstractSmartHttpMessageConverter<Object> {
  private final ValidationOptions options;
  private final BodyReader bodies;
  private final Binder binder;
  private final Validator<Object> writer;

  /** The mapper serves type arguments that have no validator, as in {@code Page<Bean>}. */
  @SuppressWarnings("unchecked") // The validator of Object takes any value.
  ValidatingConverter(ValidationOptions options, BodyReader bodies, JsonMapper mapper) {
    super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
    this.options = options.withMaxBytes(Long.MAX_VALUE); // The body has a limit of its own.
    this.bodies = bodies;
    this.binder = TrueshapeModule.binderOf(mapper);
    this.writer = ((Validator<Object>) Validators.forType(Object.class, binder)).with(options);
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return canRead(mediaType) && SpringTypes.isValidated(type);
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return canWrite(mediaType)
        && (mediaType == null
            || mediaType.getCharset() == null
            || UTF_8.equals(mediaType.getCharset()))
        && (isValidatedClass(valueClass) || SpringTypes.isValidated(type));
  }

  private static boolean isValidatedClass(Class<?> type) {
    return !type.isArray() && Validators.isValidated(type);
  }

  /** JSON's null is no body at all. Whether that will do is for {@link RequiredBodyAdvice}. */
  @Override
  @SuppressWarnings("NullAway") // Spring expects that of Jackson's converter too.
  public Object read(
      ResolvableType type, HttpInputMessage request, @Nullable Map<String, Object> hints)
      throws IOException {
    Validator<?> validator = Validators.forType(SpringTypes.of(type), binder);
    ValidationResult<? extends Optional<?>> result =
        bodies.validate(Validators.optional(validator).with(options), request);
    if (result.ok()) {
      return result.orElseThrow().orElse(null);
    }
    for (Violation violation : result.violations()) {
      // A type that Jackson cannot read at all is the program's fault, and not the client's.
      if (violation.cause().orElse(null) instanceof InvalidDefinitionException e) {
        throw e;
      }
    }
    throw new InvalidBodyException(HttpStatus.BAD_REQUEST, result.violations());
  }

  @Override
  protected void writeInternal(
      Object value,
      ResolvableType type,
      HttpOutputMessage response,
      @Nullable Map<String, Object> hints)
      throws IOException {
    byte[] json;
    try {
      json = writer.toJsonBytes(value);
    } catch (ValidationException e) {
      // As the cause, it would reach a handler that takes it for the client's fault.
      throw new HttpMessageNotWritableException(
          "The response is not valid: " + e.getMessage(),
          e.violations().get(0).cause().orElse(null));
    }
    response.getBody().write(json);
  }
}
