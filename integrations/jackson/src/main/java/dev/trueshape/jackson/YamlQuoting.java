package dev.trueshape.jackson;

import java.io.StringWriter;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.databind.SerializationContext;

/**
 * Keeps an ordinary key from being written as a merge key. Jackson leaves {@code <<} unquoted by
 * default, and has no way to quote or to tag a single key.
 */
final class YamlQuoting {
  private YamlQuoting() {}

  /** Refuses a value's JSON text if one of its keys would not be read back as a key. */
  static void checkKeys(String json, JsonGenerator out, SerializationContext context) {
    if (isYaml(out, context) && json.contains("\"<<\"") && !quotesMergeKey(context)) {
      try (JsonParser in = JsonText.parse(json)) {
        while (in.nextToken() != null) {
          if (in.hasToken(JsonToken.PROPERTY_NAME) && in.currentName().equals("<<")) {
            throw Refusal.UNQUOTED_KEY.at(in.streamReadContext(), out);
          }
        }
      }
    }
  }

  /** Does the same for one key of a map that Jackson writes. */
  static void checkKey(String key, JsonGenerator out, SerializationContext context) {
    if (key.equals("<<") && isYaml(out, context) && !quotesMergeKey(context)) {
      throw Refusal.UNQUOTED_KEY.at(List.of(), out); // Jackson adds the key to the path.
    }
  }

  /** A YAML mapper also writes to trees and buffers, which have no target. */
  private static boolean isYaml(JsonGenerator out, SerializationContext context) {
    return context.tokenStreamFactory().getFormatName().equals("YAML")
        && out.streamWriteOutputTarget() != null;
  }

  private static boolean quotesMergeKey(SerializationContext context) {
    StringWriter sample = new StringWriter();
    try (JsonGenerator out =
        context.tokenStreamFactory().createGenerator(ObjectWriteContext.empty(), sample)) {
      out.writeStartObject().writeNullProperty("<<").writeEndObject();
    }
    return sample.toString().contains("\"<<\"");
  }
}
