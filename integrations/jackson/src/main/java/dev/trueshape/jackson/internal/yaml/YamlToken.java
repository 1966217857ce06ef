package dev.trueshape.jackson.internal.yaml;

import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.text.Refusal;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.DeserializationContext;

/**
 * What YAML says about a key or the start of a value, beyond Jackson's token.
 *
 * <p>The parser's public methods omit the anchor of a scalar. That anchor may take over the name of
 * an earlier one, so without it no alias is safe to resolve. It is read from the SnakeYAML event
 * that the parser keeps for its subclasses; by reflection, which also keeps YAML optional.
 *
 * @param plain whether this is known to be a scalar without quotes
 * @param hidden why the event is out of reach, if it is; the other components then tell only part
 */
public record YamlToken(
    boolean alias,
    @Nullable String anchor,
    @Nullable String tag,
    boolean plain,
    @Nullable Refusal hidden) {
  private static final String YAML_PARSER = "tools.jackson.dataformat.yaml.YAMLParser";

  private static final ClassValue<Optional<Field>> LAST_EVENT =
      new ClassValue<>() {
        @Override
        protected Optional<Field> computeValue(Class<?> yamlParser) {
          try {
            return Optional.of(yamlParser.getDeclaredField("_lastEvent"))
                .filter(Field::trySetAccessible);
          } catch (NoSuchFieldException e) {
            return Optional.empty();
          }
        }
      };

  /** Returns whether a parser reads YAML, or tokens that Jackson has buffered from YAML. */
  public static boolean isYaml(JsonParser parser, DeserializationContext context) {
    return parser.canReadObjectId()
        && (yamlClassOf(unwrap(parser)) != null || isYaml(Dialect.factoryOf(context)));
  }

  static boolean isYaml(@Nullable TokenStreamFactory factory) {
    return factory != null && "YAML".equals(factory.getFormatName());
  }

  /** Describes the token that such a parser is on, which must not end a mapping or a sequence. */
  static YamlToken of(JsonParser in) throws JacksonException {
    JsonParser parser = unwrap(in);
    Class<?> yamlParser = yamlClassOf(parser);
    if (yamlParser == null) {
      return withoutEvent(parser, false, Refusal.BUFFERED);
    }
    try {
      boolean alias = (Boolean) yamlParser.getMethod("isCurrentAlias").invoke(parser);
      Field lastEvent = LAST_EVENT.get(yamlParser).orElse(null);
      if (lastEvent == null) {
        return withoutEvent(parser, alias, Refusal.NOT_OPEN);
      }
      Object event = lastEvent.get(parser);
      // Jackson can make an object of an empty document, and its event is the stream's end.
      boolean node = !alias && !call(event, "getEventId").toString().equals("StreamEnd");
      return node ? ofNode(event, parser) : new YamlToken(alias, null, null, false, null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Jackson's YAML parser is not supported", e);
    }
  }

  private static YamlToken ofNode(Object event, JsonParser parser)
      throws ReflectiveOperationException {
    boolean plain = !parser.currentToken().isStructStart() && (Boolean) call(event, "isPlain");
    return new YamlToken(false, text(event, "getAnchor"), text(event, "getTag"), plain, null);
  }

  private static YamlToken withoutEvent(JsonParser parser, boolean alias, Refusal why)
      throws JacksonException {
    // On a first key, the parser repeats the tag of the mapping.
    Object tag = parser.hasToken(JsonToken.PROPERTY_NAME) ? null : parser.getTypeId();
    String anchor = Objects.toString(parser.getObjectId(), null);
    return new YamlToken(alias, anchor, Objects.toString(tag, null), false, why);
  }

  /** Jackson may join buffered tokens to the live parser, so the answer changes along a value. */
  private static JsonParser unwrap(JsonParser parser) {
    return parser instanceof JsonParserDelegate wrapper ? unwrap(wrapper.delegate()) : parser;
  }

  private static @Nullable Class<?> yamlClassOf(JsonParser parser) {
    Class<?> type = parser.getClass();
    while (type != null && !type.getName().equals(YAML_PARSER)) {
      type = type.getSuperclass();
    }
    return type;
  }

  private static @Nullable String text(Object event, String getter)
      throws ReflectiveOperationException {
    Object value = call(event, getter); // Jackson 2 is on a SnakeYAML that has no optionals.
    return Objects.toString(value instanceof Optional<?> held ? held.orElse(null) : value, null);
  }

  private static Object call(Object event, String getter) throws ReflectiveOperationException {
    return event.getClass().getMethod(getter).invoke(event);
  }
}
