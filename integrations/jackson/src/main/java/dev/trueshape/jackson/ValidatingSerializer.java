package dev.trueshape.jackson;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.jackson.internal.ByRuntimeClass;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.util.TokenBuffer;

/** Writes one value as its validator does, in the generator's own format. */
final class ValidatingSerializer extends ValueSerializer<Object> {
  private final ValidationOptions options;

  ValidatingSerializer(ValidationOptions options) {
    this.options = options;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    try (JsonParser json = tokensOf(value, options, out, context)) {
      JsonText.writeValue(json, out);
    }
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer typeIds) {
    try (JsonParser json = tokensOf(value, options, out, context)) {
      JsonToken shape = json.currentToken();
      WritableTypeId id = typeIds.writeTypePrefix(out, context, typeIds.typeId(value, shape));
      if (shape.isStructStart()) {
        // The prefix has opened the container, and the suffix closes it.
        while (!json.nextToken().isStructEnd()) {
          JsonText.writeValue(json, out);
        }
      } else {
        JsonText.writeValue(json, out);
      }
      typeIds.writeTypeSuffix(out, context, id);
    }
  }

  /** Returns a parser on the first token of a value's JSON. */
  private static JsonParser tokensOf(
      Object value, ValidationOptions options, JsonGenerator out, SerializationContext context) {
    Validator<Object> validator = new ByRuntimeClass(bean -> toTree(bean, context));
    try {
      String json = validator.with(options).toJson(value);
      YamlQuoting.checkKeys(json, out, context);
      return JsonText.parse(json);
    } catch (ValidationException e) {
      if (e.violations().get(0).cause().orElse(null) instanceof JacksonException fromBean) {
        throw fromBean;
      }
      throw new ViolationException(
          context.getGenerator(),
          e.violations(),
          path -> violations(new Located<>(validator, path).with(options), value));
    }
  }

  private static List<Violation> violations(Validator<Object> validator, Object value) {
    try {
      validator.toJson(value);
      return List.of();
    } catch (ValidationException e) {
      return e.violations();
    }
  }

  /** The context's own {@code valueToTree} would leave it with the wrong generator. */
  private static JsonNode toTree(Object bean, SerializationContext context) {
    try (TokenBuffer tokens = context.bufferForValueConversion()) {
      context.findTypedValueSerializer(bean.getClass(), true).serialize(bean, tokens, context);
      return JsonMapper.shared().readTree(tokens.asParser());
    }
  }

  /** Writes the key of a map, such as a {@code Map<UserId, String>}. */
  static final class OfKeys extends ValueSerializer<Object> {
    private final ValidationOptions options;

    OfKeys(ValidationOptions options) {
      this.options = options;
    }

    @Override
    public void serialize(Object key, JsonGenerator out, SerializationContext context) {
      try (JsonParser json = tokensOf(key, options, out, context)) {
        if (!json.currentToken().isScalarValue()) {
          throw DatabindException.from(
              out, key.getClass().getName() + " cannot be a key: it is not a string or a number");
        }
        YamlQuoting.checkKey(json.getString(), out, context);
        out.writeName(json.getString());
      }
    }
  }
}
