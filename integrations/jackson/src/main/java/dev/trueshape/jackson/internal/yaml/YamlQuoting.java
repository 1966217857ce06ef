package dev.trueshape.jackson.internal.yaml;

import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.text.JsonText;
import dev.trueshape.jackson.internal.text.Refusal;
import java.io.StringWriter;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.databind.SerializationContext;

/**
 * Keeps an ordinary key from being written as a merge key. Jackson leaves {@code <<} unquoted by
 * default, and has no way to quote or to tag a single key.
 */
public final class YamlQuoting {
  private YamlQuoting() {}

  /** Refuses a value's JSON text if one of its keys would not be read back as a key. */
  public static void checkKeys(String json, JsonGenerator out, SerializationContext context)
      throws JacksonException {
    if (json.contains("\"<<\"") && leavesUnquoted(out, context)) {
      try (JsonParser in = JsonText.parse(json)) {
        while (in.nextToken() != null) {
          if (in.hasToken(JsonToken.PROPERTY_NAME) && in.currentName().equals("<<")) {
            throw Refusal.UNQUOTED_KEY.at(in.streamReadContext());
          }
        }
      }
    }
  }

  /** Does the same for one key of a map that Jackson writes. */
  public static void checkKey(String key, JsonGenerator out, SerializationContext context)
      throws JacksonException {
    if (key.equals("<<") && leavesUnquoted(out, context)) {
      throw Refusal.UNQUOTED_KEY.at(List.of()); // Jackson adds the key to the path.
    }
  }

  private static boolean leavesUnquoted(JsonGenerator out, SerializationContext context)
      throws JacksonException {
    TokenStreamFactory factory = Dialect.factoryOf(out, context);
    if (factory == null || !YamlToken.isYaml(factory)) {
      return false;
    }
    StringWriter sample = new StringWriter();
    try (JsonGenerator trial = factory.createGenerator(ObjectWriteContext.empty(), sample)) {
      trial.writeStartObject();
      trial.writeNullProperty("<<");
      trial.writeEndObject();
    }
    return !sample.toString().contains("\"<<\"");
  }
}
