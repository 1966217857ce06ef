package dev.trueshape.jackson;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.JacksonTypes;
import dev.trueshape.jackson.internal.SerializerBase;
import dev.trueshape.jackson.internal.hiding.NameFilter;
import dev.trueshape.jackson.internal.hiding.RecordWriter;
import dev.trueshape.jackson.internal.text.JsonText;
import dev.trueshape.jackson.internal.text.RawJson;
import dev.trueshape.jackson.internal.yaml.YamlQuoting;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.PropertyFilter;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.util.NameTransformer;

/**
 * Writes one value as its validator does, in the generator's own format, and without what the
 * mapper hides of it.
 */
final class ValidatingSerializer extends SerializerBase {
  private final Mapped mapped;
  private final @Nullable BeanProperty property;
  private final NameFilter names;
  private final @Nullable Object filterId;
  private final @Nullable NameTransformer unwrapper;

  /**
   * What a mapper says of a validated type, wherever it stands.
   *
   * @param jacksons Jackson's own serializer, if it is to write some members
   */
  record Mapped(
      Class<?> type,
      ValidationOptions options,
      RecordWriter writer,
      @Nullable Object filterId,
      @Nullable BeanSerializerBase jacksons) {}

  ValidatingSerializer(Mapped mapped) {
    this(mapped, null, null);
  }

  private ValidatingSerializer(
      Mapped mapped, @Nullable BeanProperty property, @Nullable NameTransformer unwrapper) {
    JsonFilter filter = property == null ? null : property.getAnnotation(JsonFilter.class);
    this.mapped = mapped;
    this.property = property;
    this.names = NameFilter.forWriting(property);
    this.filterId = filter == null || filter.value().isEmpty() ? mapped.filterId : filter.value();
    this.unwrapper = unwrapper;
  }

  @Override
  public void resolve(SerializationContext context) throws DatabindException {
    if (mapped.jacksons != null) {
      mapped.jacksons.resolve(context);
    }
  }

  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty holder) throws DatabindException {
    JsonIdentityReference reference =
        holder == null ? null : holder.getAnnotation(JsonIdentityReference.class);
    if (reference != null && reference.alwaysAsId()) {
      return context.reportBadDefinition(
          mapped.type,
          "A validated type cannot be written as its id. Declare the property with the type of the id.");
    }
    return holder == null ? this : new ValidatingSerializer(mapped, holder, unwrapper);
  }

  @Override
  public ValueSerializer<Object> unwrappingSerializer(@Nullable NameTransformer keys) {
    NameTransformer outer = keys == null ? NameTransformer.NOP : keys;
    return UnwrappedKeys.of(mapped.type).isObject()
        ? new ValidatingSerializer(
            mapped,
            property,
            unwrapper == null ? outer : NameTransformer.chainedTransformer(outer, unwrapper))
        : this;
  }

  @Override
  public boolean isUnwrappingSerializer() {
    return unwrapper != null;
  }

  /** Returns whether this writes just what the validator does. */
  boolean copiesAll(SerializationContext context) {
    return names.isEmpty() && filterId == null && mapped.writer.copiesAll(context.getActiveView());
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context)
      throws JacksonException {
    write(value, out, context, null);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializationContext context, TypeSerializer typeIds)
      throws JacksonException {
    write(value, out, context, typeIds);
  }

  private void write(
      Object value,
      JsonGenerator out,
      SerializationContext context,
      @Nullable TypeSerializer typeIds)
      throws JacksonException {
    if (value.getClass() != mapped.type) {
      writeVariant(value, out, context, typeIds);
      return;
    }
    RecordWriter.Call call =
        copiesAll(context) && unwrapper == null ? null : callFor(value, context);
    byte[] text = textOf(value, mapped.options, out, context);
    if (call == null && typeIds == null && RawJson.tryWrite(text, mapped.options.maxDepth(), out)) {
      return;
    }
    try (JsonParser json = tokensOf(text, out, context)) {
      JsonToken shape = json.currentToken();
      if (call != null && unwrapper != null) {
        mapped.writer.writeMembers(json, out, call);
      } else if (typeIds != null) {
        // The prefix opens the container, and the suffix closes it.
        WritableTypeId id = typeIds.writeTypePrefix(out, context, typeIds.typeId(value, shape));
        writeContent(json, out, call);
        typeIds.writeTypeSuffix(out, context, id);
      } else if (call != null && shape == JsonToken.START_OBJECT) {
        out.writeStartObject(value);
        writeContent(json, out, call);
        out.writeEndObject();
      } else {
        JsonText.writeValue(json, out);
      }
    }
  }

  /** Under static typing, Jackson asks for the serializer of the union. */
  private void writeVariant(
      Object value,
      JsonGenerator out,
      SerializationContext context,
      @Nullable TypeSerializer typeIds)
      throws JacksonException {
    ValueSerializer<Object> variant =
        context.findPrimaryPropertySerializer(value.getClass(), property);
    if (unwrapper != null) {
      variant.unwrappingSerializer(unwrapper).serialize(value, out, context);
    } else if (typeIds != null) {
      variant.serializeWithType(value, out, context, typeIds);
    } else {
      variant.serialize(value, out, context);
    }
  }

  private void writeContent(JsonParser json, JsonGenerator out, RecordWriter.@Nullable Call call)
      throws JacksonException {
    if (call != null && json.hasToken(JsonToken.START_OBJECT)) {
      mapped.writer.writeMembers(json, out, call);
    } else if (json.currentToken().isStructStart()) {
      while (!json.nextToken().isStructEnd()) {
        JsonText.writeValue(json, out);
      }
    } else {
      JsonText.writeValue(json, out);
    }
  }

  private RecordWriter.Call callFor(Object value, SerializationContext context)
      throws JacksonException {
    RecordWriter.Call call =
        new RecordWriter.Call(
            value,
            names,
            filterOf(value, context),
            unwrapper == null ? NameTransformer.NOP : unwrapper,
            context);
    mapped.writer.requireKeys(call);
    return call;
  }

  private @Nullable PropertyFilter filterOf(Object value, SerializationContext context)
      throws DatabindException {
    if (filterId == null) {
      return null;
    }
    FilterProvider filters = context.getFilterProvider();
    return filters == null
        ? context.reportBadDefinition(
            mapped.type, "No FilterProvider has the filter '" + filterId + "'")
        : filters.findPropertyFilter(context, filterId, value);
  }

  private static byte[] textOf(
      Object value, ValidationOptions options, JsonGenerator out, SerializationContext context)
      throws JacksonException {
    try {
      return JacksonTypes.validatorOfAny(new WritingBinder(context, value))
          .with(options)
          .toJsonBytes(value);
    } catch (ValidationException e) {
      JacksonException fromBean = Dialect.unwrap(e.violations().get(0).cause().orElse(null));
      throw fromBean != null ? fromBean : new ViolationException(out, e.violations());
    }
  }

  /**
   * Returns a parser on the first token of a value's text, if the generator's format can hold that.
   */
  private static JsonParser tokensOf(byte[] text, JsonGenerator out, SerializationContext context)
      throws JacksonException {
    String json = new String(text, StandardCharsets.UTF_8);
    try {
      YamlQuoting.checkKeys(json, out, context);
    } catch (ValidationException e) {
      throw new ViolationException(out, e.violations());
    }
    return JsonText.parse(json);
  }

  /** Writes the key of a map, such as a {@code Map<UserId, String>}. */
  static final class OfKeys extends ValueSerializer<Object> {
    private final ValidationOptions options;

    OfKeys(ValidationOptions options) {
      this.options = options;
    }

    @Override
    public void serialize(Object key, JsonGenerator out, SerializationContext context)
        throws JacksonException {
      try (JsonParser json = tokensOf(textOf(key, options, out, context), out, context)) {
        if (!json.currentToken().isScalarValue()) {
          throw DatabindException.from(
              out, key.getClass().getName() + " cannot be a key: it is not a string or a number");
        }
        YamlQuoting.checkKey(json.getString(), out, context);
        out.writeName(json.getString());
      } catch (ValidationException e) {
        throw new ViolationException(out, e.violations());
      }
    }
  }
}
