package dev.trueshape.jackson;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.jackson.internal.DeserializerBase;
import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.JacksonBinder;
import dev.trueshape.jackson.internal.JacksonTypes;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Checks the value of a validated type that a deserializer of the user's own has made. */
final class CheckingDeserializer extends DeserializerBase {
  private final ValueDeserializer<?> users;
  private final JavaType type;
  private final ValidationOptions options;

  private CheckingDeserializer(
      ValueDeserializer<?> users, JavaType type, ValidationOptions options) {
    this.users = users;
    this.type = type;
    this.options = options;
  }

  /** Returns what stands in for the class that a {@code @JsonDeserialize} names, if it needs to. */
  static @Nullable Object inPlaceOfAnnotation(Annotated annotated, ValidationOptions options) {
    JsonDeserialize how = annotated.getAnnotation(JsonDeserialize.class);
    if (how == null) {
      return null;
    }
    JavaType type =
        annotated instanceof AnnotatedMethod setter && setter.getParameterCount() == 1
            ? setter.getParameterType(0)
            : annotated.getType();
    if (type == null || !JacksonTypes.isValidated(type)) {
      return null;
    } else if (how.using() != ValueDeserializer.None.class) {
      return new Named(annotated, how.using(), type, options);
    }
    // A builder, such as Lombok's, has nothing to add to the constructor that the validator calls.
    return annotated instanceof AnnotatedClass && how.builder() != Void.class
        ? new ValidatingDeserializer(type, options)
        : null;
  }

  @Override
  public void resolve(DeserializationContext context) throws DatabindException {
    Dialect.resolve(users, context);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws DatabindException {
    return new CheckingDeserializer(
        context.handleSecondaryContextualization(users, property, type), type, options);
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) throws DatabindException {
    return checked(users.getNullValue(context), context.getParser());
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws JacksonException {
    return checked(users.deserialize(parser, context), parser);
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typeIds)
      throws JacksonException {
    return checked(users.deserializeWithType(parser, context, typeIds), parser);
  }

  private @Nullable Object checked(@Nullable Object value, @Nullable JsonParser parser)
      throws ViolationException {
    if (value == null) {
      return null;
    }
    ValidationResult<?> result =
        JacksonTypes.validatorOfAny(new JacksonBinder()).with(options).validate(value);
    if (!result.ok()) {
      throw new ViolationException(parser, result.violations());
    }
    return value;
  }

  /** Wraps the deserializers that another module has for validated types. */
  static final class Modifier extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    private final transient ValidationOptions options;

    Modifier(ValidationOptions options) {
      this.options = options;
    }

    @Override
    public ValueDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
      return found instanceof ValidatingDeserializer
              || !JacksonTypes.isValidatedClass(bean.getBeanClass())
          ? found
          : new CheckingDeserializer(found, bean.getType(), options);
    }
  }

  /** Stands for a class of deserializers until there is a context to make one in. */
  private static final class Named extends DeserializerBase {
    private final Annotated annotated;
    private final Class<?> users;
    private final JavaType type;
    private final ValidationOptions options;

    Named(Annotated annotated, Class<?> users, JavaType type, ValidationOptions options) {
      this.annotated = annotated;
      this.users = users;
      this.type = type;
      this.options = options;
    }

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) throws DatabindException {
      return new CheckingDeserializer(context.deserializerInstance(annotated, users), type, options)
          .createContextual(context, property);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws JacksonException {
      return createContextual(context, null).deserialize(parser, context);
    }
  }
}
