package dev.trueshape.jackson2.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The calls that differ between Jackson 2 and Jackson 3. Each module has its own version. */
public final class Dialect {
  private Dialect() {}

  /** Returns an exception that a binder may throw. */
  public static RuntimeException unchecked(IOException e) {
    return new UncheckedIOException(e);
  }

  /** Returns the exception of Jackson's that a binder threw, if it threw one. */
  public static @Nullable IOException unwrap(@Nullable Throwable thrown) {
    return thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : null;
  }

  public static BeanDescription described(BeanDescription bean) {
    return bean;
  }

  public static BeanDescription describeForReading(DeserializationContext context, JavaType type) {
    return context.getConfig().introspect(type);
  }

  public static void resolve(JsonDeserializer<?> deserializer, DeserializationContext context)
      throws JsonMappingException {
    if (deserializer instanceof ResolvableDeserializer resolvable) {
      resolvable.resolve(context);
    }
  }

  /** Returns whether a mapper hides every property of a type. */
  public static boolean isIgnoredType(DeserializationContext context, Class<?> type) {
    Boolean configured = context.getConfig().getConfigOverride(type).getIsIgnoredType();
    AnnotatedClass annotations =
        context.getConfig().introspectClassAnnotations(type).getClassInfo();
    return Boolean.TRUE.equals(
        configured != null
            ? configured
            : context.getAnnotationIntrospector().isIgnorableType(annotations));
  }

  /** Returns a parser that belongs to a context, as deserializers that read a tree expect. */
  public static JsonParser parserOf(TokenBuffer tokens, DeserializationContext context)
      throws IOException {
    JsonParser parser = tokens.asParser(codecOf(context));
    parser.nextToken();
    return parser;
  }

  /** Returns the factory of the mapper that reads. */
  public static @Nullable JsonFactory factoryOf(DeserializationContext context) {
    ObjectCodec codec = codecOf(context);
    return codec == null ? null : codec.getFactory();
  }

  /** Returns the factory of the mapper that writes, or null if it writes to a tree or a buffer. */
  public static @Nullable JsonFactory factoryOf(JsonGenerator out, SerializerProvider context) {
    return out.getOutputTarget() == null || out.getCodec() == null
        ? null
        : out.getCodec().getFactory();
  }

  private static @Nullable ObjectCodec codecOf(DeserializationContext context) {
    return context.getParser() == null ? null : context.getParser().getCodec();
  }

  /** Returns whether a generator of JSON has no setting on that changes how it spells a token. */
  public static boolean hasPlainSpelling(JsonGenerator out) {
    return out.getHighestEscapedChar() == 0
        && out.isEnabled(JsonWriteFeature.QUOTE_FIELD_NAMES.mappedFeature())
        && !out.isEnabled(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS.mappedFeature())
        && !out.isEnabled(JsonWriteFeature.ESCAPE_FORWARD_SLASHES.mappedFeature());
  }
}
