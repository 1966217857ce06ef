package dev.trueshape.spring.internal.web;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.trueshape.Binder;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.jackson.TrueshapeModule;
import dev.trueshape.spring.internal.Settings;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes the JSON of validated types and their containers, with no Jackson between. */
public final class Bodies {
  public static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  private final ValidationOptions options;
  private final Binder binder;
  private final Validator<Object> writer;

  /** The mapper serves type arguments that have no validator, as in {@code Page<Bean>}. */
  @SuppressWarnings("unchecked") // The validator of Object takes any value.
  public Bodies(Settings settings, JsonMapper withModule) {
    this.options = settings.options().withMaxBytes(Long.MAX_VALUE); // The body has its own limit.
    this.binder = TrueshapeModule.binderOf(withModule);
    this.writer =
        ((Validator<Object>) Validators.forType(Object.class, binder)).with(settings.ofServer());
  }

  public static boolean isJson(@Nullable MediaType type) {
    return type != null && JSON.stream().anyMatch(json -> json.includes(type));
  }

  /** Returns whether a parameter is a body that may not be missing or null. */
  public static boolean isRequired(MethodParameter parameter) {
    RequestBody body = parameter.getParameterAnnotation(RequestBody.class);
    return body != null && body.required() && !parameter.isOptional();
  }

  /**
   * Returns the value of a body, and null for JSON's null, which is no body at all. Throws a {@link
   * ValidationException} if it is not valid.
   */
  public @Nullable Object read(Type type, byte[] body, @Nullable MediaType declared) {
    ValidationResult<? extends Optional<?>> result =
        validate(
            Validators.optional(Validators.forType(type, binder)).with(options), body, declared);
    if (result.ok()) {
      return result.orElseThrow().orElse(null);
    }
    for (Violation violation : result.violations()) {
      // A type that Jackson cannot read at all is the program's fault, and not the client's.
      if (violation.cause().orElse(null) instanceof InvalidDefinitionException e) {
        throw e;
      }
    }
    throw new ValidationException(result.violations());
  }

  private static <T> ValidationResult<T> validate(
      Validator<T> validator, byte[] body, @Nullable MediaType declared) {
    Charset charset = declared == null ? null : declared.getCharset();
    // Validators tell the encodings of Unicode apart themselves, with or without a byte-order mark.
    if (charset == null || charset.name().startsWith("UTF-") || charset.equals(US_ASCII)) {
      return validator.validateJson(body);
    }
    try {
      return validator.validateJson(charset.newDecoder().decode(ByteBuffer.wrap(body)).toString());
    } catch (CharacterCodingException e) {
      String message = "Value must be JSON in " + charset.name() + ", as its Content-Type says";
      return new ValidationResult.Invalid<>(List.of(Violation.of("", "malformed_json", message)));
    }
  }

  /** Returns the JSON of a response, or throws a {@link ValidationException}. */
  public byte[] write(Object value) {
    return writer.toJsonBytes(value);
  }
}
