package dev.trueshape.jackson;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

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
    Validator<Object> validator = JacksonTypes.validatorOfAny(JacksonBinder.writing(context));
    try {
      String json = validator.with(options).toJson(value);
      YamlQuoting.checkKeys(json, out, context);
      return JsonText.parse(json);
    } catch (ValidationException e) {
      if (e.violations().get(0).cause().orElse(null) instanceof JacksonException fromBean) {
        throw fromBean;
      }
      throw new ViolationException(context.getGenerator(), e.violations());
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
