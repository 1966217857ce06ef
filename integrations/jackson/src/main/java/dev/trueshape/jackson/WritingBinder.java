package dev.trueshape.jackson;

import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.JacksonBinder;
import dev.trueshape.jackson.internal.JacksonTypes;
import dev.trueshape.jackson.internal.JacksonsOwn;
import dev.trueshape.jackson.internal.text.JsonText;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.util.TokenBuffer;

/** Has the call of a mapper that writes bind the parts of one value that belong to Jackson. */
final class WritingBinder extends JacksonBinder {
  private final SerializationContext context;
  private final @Nullable Object root;

  /** The answer for each class of the records within the value. */
  private final Map<Class<?>, Boolean> answers = new HashMap<>();

  /** Takes the value, which Jackson has handed over and must not get back. */
  WritingBinder(SerializationContext context, @Nullable Object root) {
    this.context = context;
    this.root = root;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal record within it is another value.
  public boolean writes(Object value) {
    if (value == root) {
      return false;
    }
    Boolean answer = answers.get(value.getClass());
    if (answer == null) {
      answer = isJacksons(value);
      answers.put(value.getClass(), answer);
    }
    return answer;
  }

  private boolean isJacksons(Object value) {
    try {
      if (value instanceof Enum<?> constant) {
        Class<?> type = constant.getDeclaringClass();
        return JacksonsOwn.isJacksonsEnum(
            type, context.getConfig(), context.findValueSerializer(type));
      } else if (value instanceof Collection || value instanceof Map) {
        return !value.getClass().getName().startsWith("java."); // It may have annotations.
      }
      return JacksonTypes.isValidatedClass(value.getClass())
          && !(context.findValueSerializer(value.getClass()) instanceof ValidatingSerializer ours
              && ours.copiesAll(context));
    } catch (JacksonException e) {
      throw Dialect.unchecked(e);
    }
  }

  /** The context's own {@code writeValue} would leave it with the wrong generator. */
  @Override
  public String toJson(Object value) {
    try (TokenBuffer tokens = context.bufferForValueConversion()) {
      context.findTypedValueSerializer(value.getClass(), true).serialize(value, tokens, context);
      JsonParser parser = tokens.asParser();
      parser.nextToken();
      return new String(JsonText.read(parser, Long.MAX_VALUE), StandardCharsets.UTF_8);
    } catch (JacksonException e) {
      throw Dialect.unchecked(e);
    }
  }
}
