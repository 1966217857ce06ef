package dev.trueshape.jackson.internal;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonGeneratorBase;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.util.TokenBuffer;

/** The calls that differ between Jackson 3 and Jackson 2. Each module has its own version. */
public final class Dialect {
  private Dialect() {}

  /** Returns an exception that a binder may throw. */
  public static RuntimeException unchecked(JacksonException e) {
    return e;
  }

  /** Returns the exception of Jackson's that a binder threw, if it threw one. */
  public static @Nullable JacksonException unwrap(@Nullable Throwable thrown) {
    return thrown instanceof JacksonException own ? own : null;
  }

  public static BeanDescription described(BeanDescription.Supplier bean) {
    return bean.get();
  }

  public static BeanDescription describeForReading(DeserializationContext context, JavaType type) {
    return context.introspectBeanDescription(type);
  }

  public static void resolve(ValueDeserializer<?> deserializer, DeserializationContext context) {
    deserializer.resolve(context);
  }

  /** Returns whether a mapper hides every property of a type. */
  public static boolean isIgnoredType(DeserializationContext context, Class<?> type) {
    Boolean configured = context.getConfig().getConfigOverride(type).getIsIgnoredType();
    AnnotatedClass annotations = context.introspectClassAnnotations(type);
    return Boolean.TRUE.equals(
        configured != null
            ? configured
            : context
                .getAnnotationIntrospector()
                .isIgnorableType(context.getConfig(), annotations));
  }

  /** Returns a parser that belongs to a context, as deserializers that read a tree expect. */
  public static JsonParser parserOf(TokenBuffer tokens, DeserializationContext context) {
    return tokens.asParserOnFirstToken(context);
  }

  /** Returns the factory of the mapper that reads. */
  public static @Nullable TokenStreamFactory factoryOf(DeserializationContext context) {
    return context.tokenStreamFactory();
  }

  /** Returns the factory of the mapper that writes, or null if it writes to a tree or a buffer. */
  public static @Nullable TokenStreamFactory factoryOf(
      JsonGenerator out, SerializationContext context) {
    return out.streamWriteOutputTarget() == null ? null : context.tokenStreamFactory();
  }

  /** Returns whether a generator of JSON has no setting on that changes how it spells a token. */
  public static boolean hasPlainSpelling(JsonGenerator out) {
    return out instanceof JsonGeneratorBase json
        && json.getHighestNonEscapedChar() == 0
        && json.isEnabled(JsonWriteFeature.QUOTE_PROPERTY_NAMES)
        && !json.isEnabled(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)
        && !json.isEnabled(JsonWriteFeature.ESCAPE_FORWARD_SLASHES);
  }
}
