package dev.trueshape.jackson;

import dev.trueshape.Binder;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.jackson.internal.DeserializerBase;
import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.JacksonTypes;
import dev.trueshape.jackson.internal.hiding.NameFilter;
import dev.trueshape.jackson.internal.hiding.UnreadKeys;
import dev.trueshape.jackson.internal.text.JsonText;
import dev.trueshape.jackson.internal.yaml.YamlReferences;
import dev.trueshape.jackson.internal.yaml.YamlToken;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.AccessPattern;
import tools.jackson.databind.util.NameTransformer;

/** Reads one value through its validator, without the keys that the mapper hides. */
final class ValidatingDeserializer extends DeserializerBase {
  private final JavaType type;
  private final ValidationOptions options;

  /** Whether the type is a validated one, and not a container of those. */
  private final boolean isValidatedClass;

  /** The bean's property that this reads, if that hides some keys. */
  private final @Nullable BeanProperty property;

  private final NameFilter names;
  private final @Nullable NameTransformer unwrapper;
  private volatile @Nullable UnreadKeys unread;

  /** The validator, if it is the same in every call. */
  private volatile @Nullable Validator<?> constant;

  ValidatingDeserializer(JavaType type, ValidationOptions options) {
    this(type, options, null, null);
  }

  private ValidatingDeserializer(
      JavaType type,
      ValidationOptions options,
      @Nullable BeanProperty property,
      @Nullable NameTransformer unwrapper) {
    this.type = type;
    this.options = options;
    this.isValidatedClass = JacksonTypes.isValidatedClass(type.getRawClass());
    this.property = property;
    this.names = NameFilter.forReading(property);
    this.unwrapper = unwrapper;
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty holder) {
    return NameFilter.forReading(holder).isEmpty()
        ? this
        : new ValidatingDeserializer(type, options, holder, unwrapper);
  }

  @Override
  protected ValueDeserializer<Object> unwrapping(NameTransformer keys) {
    return isValidatedClass && UnwrappedKeys.of(type.getRawClass()).isObject()
        ? new ValidatingDeserializer(
            type,
            options,
            property,
            unwrapper == null ? keys : NameTransformer.chainedTransformer(keys, unwrapper))
        : this;
  }

  @Override
  public boolean isCachable() {
    return isValidatedClass;
  }

  /** Returns whether the mapper hides keys of this validated type that its validator would read. */
  boolean dropsKeys(DeserializationContext context) {
    return !unread(context).isEmpty(context.getActiveView(), names);
  }

  private UnreadKeys unread(DeserializationContext context) {
    UnreadKeys known = unread;
    if (known == null) {
      known = new UnreadKeys(type, context);
      unread = known;
    }
    return known;
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context)
      throws JacksonException {
    byte[] json = textOf(parser, context);
    if (isValidatedClass && json.length <= options.maxBytes()) {
      if (unwrapper != null) {
        json = UnwrappedKeys.of(type.getRawClass()).takeFrom(json, unwrapper);
      }
      json = unread(context).dropFrom(json, names, context);
    }
    return validate(json, parser, context);
  }

  private byte[] textOf(JsonParser parser, DeserializationContext context) throws JacksonException {
    try {
      return YamlToken.isYaml(parser, context)
          ? YamlReferences.resolve(parser, options)
          : JsonText.read(parser, options.maxBytes());
    } catch (ValidationException e) {
      throw new ViolationException(parser, e.violations());
    }
  }

  private Object validate(byte[] json, @Nullable JsonParser parser, DeserializationContext context)
      throws DatabindException {
    Validator<?> validator = validatorFor(context);
    ValidationResult<?> result;
    try {
      result = validator.validateJson(json);
    } catch (IllegalStateException brokenValidator) {
      // Jackson would wrap it as a fault of the data's, which a server then answers with 400.
      InvalidDefinitionException e =
          InvalidDefinitionException.from(parser, brokenValidator.getMessage(), type);
      e.initCause(brokenValidator);
      throw e;
    }
    if (result.ok()) {
      return result.orElseThrow();
    }
    List<Violation> violations = new ArrayList<>();
    for (Violation violation : result.violations()) {
      // A type that Jackson cannot read at all is the program's fault, and not the data's.
      if (Dialect.unwrap(violation.cause().orElse(null)) instanceof InvalidDefinitionException e) {
        throw e;
      }
      violations.add(unwrapper == null ? violation : UnwrappedKeys.inBean(violation, unwrapper));
    }
    throw new ViolationException(parser, violations);
  }

  /** Only a type argument is ever left to the mapper's call. */
  private Validator<?> validatorFor(DeserializationContext context) {
    Validator<?> validator = constant;
    if (validator == null) {
      Binder binder = new ReadingBinder(context, type, isValidatedClass ? null : property);
      validator = JacksonTypes.validatorOf(type, binder).with(options);
      if (isValidatedClass && type.getRawClass().getTypeParameters().length == 0) {
        constant = validator;
      }
    }
    return validator;
  }

  private Object validate(String json, DeserializationContext context) throws DatabindException {
    return validate(json.getBytes(StandardCharsets.UTF_8), context.getParser(), context);
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typeIds)
      throws JacksonException {
    return typeIds.deserializeTypedFromAny(parser, context);
  }

  /** Whether a bean's property may be null is the bean's affair, but a document may not be. */
  @Override
  public @Nullable Object getNullValue(DeserializationContext context) throws DatabindException {
    JsonParser parser = context.getParser();
    boolean wholeDocument =
        parser != null
            && parser.hasToken(JsonToken.VALUE_NULL)
            && parser.streamReadContext().inRoot();
    return wholeDocument ? validate("null", context) : getAbsentValue(context);
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return type.hasRawClass(Optional.class) ? Optional.empty() : null;
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) throws DatabindException {
    return type.isContainerType()
        ? validate(type.isMapLikeType() ? "{}" : "[]", context)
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
    private final ValidatingDeserializer maps;

    OfKeys(JavaType mapType, ValidationOptions options) {
      this.maps = new ValidatingDeserializer(mapType, options);
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context)
        throws JacksonException {
      JsonParser parser = context.getParser();
      if (parser != null && YamlToken.isYaml(parser, context)) {
        try {
          YamlReferences.refuseMergeKey(parser, key);
        } catch (ValidationException e) {
          throw new ViolationException(parser, e.violations());
        }
      }
      // A number is read from text only where it is a key, so it is validated as one.
      Object map = maps.validate("{" + Validators.string().toJson(key) + ":0}", context);
      return ((Map<?, ?>) map).keySet().iterator().next();
    }
  }
}
