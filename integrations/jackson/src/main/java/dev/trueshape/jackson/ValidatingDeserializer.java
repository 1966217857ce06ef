package dev.trueshape.jackson;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.AccessPattern;

/** Reads one value through its validator. */
final class ValidatingDeserializer extends ValueDeserializer<Object> {
  private final JavaType type;
  private final ValidationOptions options;

  ValidatingDeserializer(JavaType type, ValidationOptions options) {
    this.type = type;
    this.options = options;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    byte[] json =
        YamlToken.isYaml(parser, context)
            ? YamlReferences.resolve(parser, options)
            : JsonText.read(parser, options.maxBytes());
    Validator<?> validator = validatorOf(type, context);
    return validate(validator, options, json, parser);
  }

  private static Validator<?> validatorOf(JavaType type, DeserializationContext context) {
    return JacksonTypes.validatorOf(type, JacksonBinder.reading(context));
  }

  private static Object validate(
      Validator<?> validator, ValidationOptions options, byte[] json, @Nullable JsonParser parser) {
    ValidationResult<?> result = validator.with(options).validateJson(json);
    if (result.ok()) {
      return result.orElseThrow();
    }
    for (Violation violation : result.violations()) {
      // A type that Jackson cannot read at all is the program's fault, and not the data's.
      if (violation.cause().orElse(null) instanceof InvalidDefinitionException e) {
        throw e;
      }
    }
    throw new ViolationException(parser, result.violations());
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typeIds) {
    return typeIds.deserializeTypedFromAny(parser, context);
  }

  /** Whether a bean's property may be null is the bean's affair, but a document may not be. */
  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    JsonParser parser = context.getParser();
    boolean wholeDocument =
        parser != null
            && parser.hasToken(JsonToken.VALUE_NULL)
            && parser.streamReadContext().inRoot();
    return wholeDocument ? deserialize(parser, context) : getAbsentValue(context);
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return type.hasRawClass(Optional.class) ? Optional.empty() : null;
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    return type.isContainerType()
        ? validatorOf(type, context).validateJson(type.isMapLikeType() ? "{}" : "[]").orElseThrow()
        : getAbsentValue(context);
  }

  @Override
  public AccessPattern getNullAccessPattern() {
    return AccessPattern.DYNAMIC;
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  /** Reads the key of a map that Jackson builds, such as a {@code Map<UserId, String>}. */
  static final class OfKeys extends KeyDeserializer {
    private final JavaType mapType;
    private final ValidationOptions options;

    OfKeys(JavaType mapType, ValidationOptions options) {
      this.mapType = mapType;
      this.options = options;
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      JsonParser parser = context.getParser();
      if (parser != null && YamlToken.isYaml(parser, context)) {
        YamlReferences.refuseMergeKey(parser, key);
      }
      // A number is read from text only where it is a key, so it is validated as one.
      String entry = "{" + Validators.string().toJson(key) + ":0}";
      Object map =
          validate(
              validatorOf(mapType, context),
              options,
              entry.getBytes(StandardCharsets.UTF_8),
              parser);
      return ((Map<?, ?>) map).keySet().iterator().next();
    }
  }
}
