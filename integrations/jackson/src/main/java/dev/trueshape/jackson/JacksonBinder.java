package dev.trueshape.jackson;

import dev.trueshape.Binder;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.TokenBuffer;

/** Has Jackson read and write the parts of a value that have no validator. */
final class JacksonBinder implements Binder {
  private final BiFunction<String, Type, @Nullable Object> reader;
  private final Function<Object, String> writer;

  private JacksonBinder(
      BiFunction<String, Type, @Nullable Object> reader, Function<Object, String> writer) {
    this.reader = reader;
    this.writer = writer;
  }

  static Binder of(JsonMapper mapper) {
    return new JacksonBinder(
        (json, type) -> mapper.readValue(json, mapper.constructType(type)),
        mapper::writeValueAsString);
  }

  /** Returns the binder of a call that reads. */
  static Binder reading(DeserializationContext context) {
    return new JacksonBinder(
        (json, type) -> read(json, context.constructType(type), context),
        value -> {
          throw new IllegalStateException("A mapper that reads cannot write");
        });
  }

  /** Returns the binder of a call that writes. */
  static Binder writing(SerializationContext context) {
    return new JacksonBinder(
        (json, type) -> {
          throw new IllegalStateException("A mapper that writes cannot read");
        },
        value -> write(value, context));
  }

  /** A buffer's parser belongs to the context, as deserializers that read a tree expect. */
  private static @Nullable Object read(String json, JavaType type, DeserializationContext context) {
    try (JsonParser text = JsonText.parse(json);
        TokenBuffer tokens = context.bufferForInputBuffering(text)) {
      tokens.copyCurrentStructure(text);
      return context.readValue(tokens.asParserOnFirstToken(context), type);
    }
  }

  /** The context's own {@code writeValue} would leave it with the wrong generator. */
  private static String write(Object value, SerializationContext context) {
    try (TokenBuffer tokens = context.bufferForValueConversion()) {
      context.findTypedValueSerializer(value.getClass(), true).serialize(value, tokens, context);
      JsonParser parser = tokens.asParser();
      parser.nextToken();
      return new String(JsonText.read(parser, Long.MAX_VALUE), StandardCharsets.UTF_8);
    }
  }

  @Override
  public @Nullable Object fromJson(String json, Type type) {
    return reader.apply(json, JacksonTypes.unreflect(type));
  }

  @Override
  public String toJson(Object value) {
    return writer.apply(value);
  }

  @Override
  public boolean makeAccessible(AccessibleObject member) {
    return member.trySetAccessible();
  }
}
