package dev.trueshape.spring.internal.web;

import static java.util.Objects.requireNonNull;

import dev.trueshape.ValidationException;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.spring.InvalidBodyException;
import dev.trueshape.spring.internal.HeldTypes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DefaultMessageCodesResolver;
import org.springframework.validation.FieldError;
import org.springframework.validation.MapBindingResult;
import org.springframework.validation.MessageCodesResolver;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** Makes the answers to requests that are refused. */
public final class Refusals {
  private Refusals() {}

  public static InvalidBodyException ofBody(List<Violation> violations) {
    return new InvalidBodyException(HttpStatus.BAD_REQUEST, violations);
  }

  public static InvalidBodyException ofMissingBody() {
    return ofBody(missing().violations());
  }

  /** Returns what any validator says of a value that is not there. */
  public static ValidationException missing() {
    return new ValidationException(Validators.string().validate(null).violations());
  }

  public static InvalidBodyException ofSize(int maxBytes) {
    String message = "Value must be at most " + maxBytes + " bytes long";
    return new InvalidBodyException(
        HttpStatus.CONTENT_TOO_LARGE, List.of(Violation.of("", "limit", message)));
  }

  /** Takes violations whose paths start with the name of a parameter. */
  @SuppressWarnings("unchecked") // The exception has just made this list.
  public static InvalidBodyException ofParameters(List<Violation> violations) {
    InvalidBodyException refusal = ofBody(violations);
    refusal.setDetail("The request's parameters are not valid.");
    requireNonNull(refusal.getBody().getProperties())
        .computeIfPresent(
            "errors",
            (key, errors) ->
                ((List<Map<String, String>>) errors)
                    .stream().map(Refusals::withParameter).toList());
    return refusal;
  }

  private static Map<String, String> withParameter(Map<String, String> error) {
    Map<String, String> named = new LinkedHashMap<>();
    String pointer = requireNonNull(error.get("pointer"));
    if (!pointer.isEmpty()) {
      named.put("parameter", parameterOf(pointer));
    }
    named.putAll(error);
    return named;
  }

  /** Gives {@code lines[0].tags} for {@code /lines/0/tags/1}: an item has no name of its own. */
  private static String parameterOf(String pointer) {
    return pointer
        .substring(1)
        .replaceFirst("/\\d+$", "")
        .replaceAll("/(\\d+)(?=/)", "[$1]")
        .replace('/', '.')
        .replace("~1", "/")
        .replace("~0", "~");
  }

  /**
   * Returns the body of a handler, or else a parameter that holds a validated type, for Spring's
   * exception.
   */
  public static MethodParameter parameterToBlame(HandlerMethod handler) {
    return Arrays.stream(handler.getMethodParameters())
        .filter(each -> HeldTypes.of(ResolvableType.forMethodParameter(each)).isSome())
        .max(Comparator.comparing(each -> each.hasParameterAnnotation(RequestBody.class)))
        .orElse(handler.getReturnType());
  }

  public static BindingResult asFieldErrors(List<Violation> violations, MethodParameter parameter) {
    return asFieldErrors(violations, objectNameOf(parameter), Map.of());
  }

  /** Returns the name under which Spring keeps an argument and its errors in the model. */
  public static String objectNameOf(MethodParameter parameter) {
    ModelAttribute named = parameter.getParameterAnnotation(ModelAttribute.class);
    return named == null || named.name().isEmpty()
        ? Conventions.getVariableNameForParameter(parameter)
        : named.name();
  }

  /**
   * Returns violations as Spring's errors. One of the whole value is a field error too, under the
   * object's name, as most handlers look at no others or cast them all.
   *
   * @param given the text that the client sent for each field, for a form to show again
   */
  static BindingResult asFieldErrors(
      List<Violation> violations, String objectName, Map<String, ?> given) {
    BindingResult errors = new MapBindingResult(given, objectName);
    MessageCodesResolver codes = new DefaultMessageCodesResolver();
    for (Violation violation : violations) {
      String field = violation.field().isEmpty() ? objectName : violation.field();
      errors.addError(
          new FieldError(
              objectName,
              field,
              given.get(field),
              false,
              codes.resolveMessageCodes(violation.code(), objectName, field, null),
              null,
              violation.message(LocaleContextHolder.getLocale())));
    }
    return errors;
  }
}
