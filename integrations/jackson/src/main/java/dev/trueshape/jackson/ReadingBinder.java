package dev.trueshape.jackson;

import dev.trueshape.ValidationException;
import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.JacksonBinder;
import dev.trueshape.jackson.internal.JacksonTypes;
import dev.trueshape.jackson.internal.JacksonsOwn;
import dev.trueshape.jackson.internal.text.JsonText;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.util.TokenBuffer;

/** Has the call of a mapper that reads bind the parts of one value that belong to Jackson. */
final class ReadingBinder extends JacksonBinder {
  private final DeserializationContext context;
  private final JavaType root;
  private final @Nullable BeanProperty property;

  /**
   * @param root the type of the value, which Jackson has handed over and must not get back
   * @param property the property of a container, if it hides some keys of the items
   */
  ReadingBinder(DeserializationContext context, JavaType root, @Nullable BeanProperty property) {
    this.context = context;
    this.root = root;
    this.property = property;
  }

  @Override
  public boolean reads(Type reflected) {
    Class<?> raw = JacksonTypes.rawOf(reflected);
    if (!raw.isEnum() && !JacksonTypes.isValidatedClass(raw)) {
      return false;
    }
    JavaType type = context.constructType(JacksonTypes.unreflect(reflected));
    if (type.equals(root)) {
      return false;
    }
    try {
      ValueDeserializer<?> deserializer = context.findNonContextualValueDeserializer(type);
      return raw.isEnum()
          ? JacksonsOwn.isJacksonsEnum(raw, context.getConfig(), deserializer)
          : property != null
              || (deserializer instanceof ValidatingDeserializer ours && ours.dropsKeys(context));
    } catch (JacksonException e) {
      throw Dialect.unchecked(e);
    }
  }

  @Override
  public @Nullable Object fromJson(String json, Type reflected) {
    JavaType type = context.constructType(JacksonTypes.unreflect(reflected));
    try (JsonParser text = JsonText.parse(json);
        TokenBuffer tokens = context.bufferForInputBuffering(text)) {
      tokens.copyCurrentStructure(text);
      JsonParser parser = Dialect.parserOf(tokens, context);
      return property == null
          ? context.readValue(parser, type)
          : context.findContextualValueDeserializer(type, property).deserialize(parser, context);
    } catch (ViolationException e) {
      throw new ValidationException(e.violations());
    } catch (JacksonException e) {
      throw Dialect.unchecked(e);
    }
  }
}
