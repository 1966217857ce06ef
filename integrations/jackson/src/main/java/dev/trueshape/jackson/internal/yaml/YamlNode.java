package dev.trueshape.jackson.internal.yaml;

import dev.trueshape.jackson.internal.text.JsonText;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;

/**
 * A key or a value. An alias is the very node of its anchor, so a node can stand for far more than
 * it takes to hold, and knows how much without being expanded.
 */
final class YamlNode {
  final JsonToken token;
  final String text;

  /** The items of a sequence, or a mapping's keys and values in turn. */
  final List<YamlNode> children;

  /** How many values it expands to. */
  final long values;

  /** No more than the length of the JSON text that it expands to. */
  final long length;

  YamlNode(JsonToken token, String text, List<YamlNode> children) {
    this.token = token;
    this.text = text;
    this.children = children;
    long values = token == JsonToken.PROPERTY_NAME ? 0 : 1;
    long length = Math.max(1, text.length());
    for (YamlNode child : children) {
      values += child.values;
      length += child.length;
    }
    this.values = values;
    this.length = length;
  }

  boolean isMapping() {
    return token == JsonToken.START_OBJECT;
  }

  /**
   * Returns the expanded text, which is either whole or sure to be refused for its size. It does
   * not recurse, as aliases can nest values more deeply than the parser would let a document.
   */
  byte[] toJson(long maxBytes) throws JacksonException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    try (JsonGenerator out = JsonText.generator(bytes)) {
      Deque<Iterator<YamlNode>> open = new ArrayDeque<>();
      begin(out, open);
      while (!open.isEmpty() && bytes.size() <= maxBytes) {
        if (open.element().hasNext()) {
          open.element().next().begin(out, open);
        } else {
          end(out, open);
        }
      }
    }
    return bytes.toByteArray();
  }

  private void begin(JsonGenerator out, Deque<Iterator<YamlNode>> open) throws JacksonException {
    switch (token) {
      case START_OBJECT -> out.writeStartObject();
      case START_ARRAY -> out.writeStartArray();
      case PROPERTY_NAME -> out.writeName(text);
      case VALUE_STRING -> out.writeString(text);
      default -> out.writeRawValue(text);
    }
    if (token.isStructStart()) {
      open.push(children.iterator());
    }
  }

  private static void end(JsonGenerator out, Deque<Iterator<YamlNode>> open)
      throws JacksonException {
    open.pop();
    if (out.streamWriteContext().inObject()) {
      out.writeEndObject();
    } else {
      out.writeEndArray();
    }
  }
}
