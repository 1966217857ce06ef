package dev.trueshape.jackson.internal.yaml;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.text.JsonText;
import dev.trueshape.jackson.internal.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Builds the node that the JSON text of a YAML value means, given its aliases and merge keys. */
final class YamlComposer {
  private final YamlReferences references;
  private final ValidationOptions options;
  private final Set<Integer> usedAnchors;
  private final Map<Integer, YamlNode> anchored = new HashMap<>();
  private final Deque<Unfinished> open = new ArrayDeque<>();
  private long repeatedValues;
  private long repeatedLength;

  /** A mapping or a sequence whose end is still to come. */
  private static final class Unfinished {
    final int position;
    final List<YamlNode> children = new ArrayList<>();

    /** The index of the merge key among the children, or -1. */
    int mergeKey = -1;

    Unfinished(int position) {
      this.position = position;
    }
  }

  YamlComposer(YamlReferences references, ValidationOptions options) {
    this.references = references;
    this.options = options;
    this.usedAnchors = references.usedAnchors();
  }

  YamlNode compose(byte[] json) throws JacksonException {
    try (JsonParser in = JsonText.parse(new String(json, StandardCharsets.UTF_8))) {
      for (int position = 0; ; position++, in.nextToken()) {
        if (in.currentToken().isStructStart()) {
          open.push(new Unfinished(position));
          continue;
        }
        YamlNode node = in.currentToken().isStructEnd() ? finish(in) : leaf(in, position);
        if (open.isEmpty()) {
          return node;
        }
        add(in, node, position);
      }
    }
  }

  private YamlNode leaf(JsonParser in, int position) throws JacksonException {
    Integer anchor = references.anchorOf(position);
    if (anchor == null) {
      return remember(position, new YamlNode(in.currentToken(), in.getString(), List.of()));
    }
    YamlNode node = anchored.get(anchor);
    if (node == null) {
      throw refuse(Refusal.CYCLE, in);
    }
    repeat(in, node.values, node.length);
    return node.token == JsonToken.PROPERTY_NAME
        ? new YamlNode(JsonToken.VALUE_STRING, node.text, List.of())
        : node;
  }

  private YamlNode finish(JsonParser in) {
    Unfinished done = open.pop();
    JsonToken start =
        in.hasToken(JsonToken.END_OBJECT) ? JsonToken.START_OBJECT : JsonToken.START_ARRAY;
    if (done.mergeKey >= 0) {
      YamlMerge.apply(done.children, done.mergeKey);
    }
    return remember(done.position, new YamlNode(start, "", done.children));
  }

  private YamlNode remember(int position, YamlNode node) {
    if (usedAnchors.contains(position)) {
      anchored.put(position, node);
    }
    return node;
  }

  private void add(JsonParser in, YamlNode node, int position) {
    Unfinished parent = open.element();
    if (references.isMergeKey(position)) {
      if (parent.mergeKey >= 0) {
        throw refuse(Refusal.SECOND_MERGE, in);
      }
      parent.mergeKey = parent.children.size();
    } else if (parent.mergeKey >= 0 && parent.mergeKey == parent.children.size() - 1) {
      for (YamlNode merged : YamlMerge.sources(node)) {
        if (!merged.isMapping()) {
          throw refuse(Refusal.MERGE_OF_NO_MAPPING, in);
        }
        repeat(in, merged.children.size() / 2, 0); // Nested merges copy them again at each level.
      }
    }
    parent.children.add(node);
  }

  /** Counts what is repeated before any of it is copied. */
  private void repeat(JsonParser in, long values, long length) {
    if (values > options.maxValues() - repeatedValues) {
      throw refuse(Refusal.TOO_MANY_VALUES, in);
    } else if (length > options.maxBytes() - repeatedLength) {
      throw refuse(Refusal.TOO_MANY_BYTES, in);
    }
    repeatedValues += values;
    repeatedLength += length;
  }

  private static ValidationException refuse(Refusal refusal, JsonParser in) {
    return refusal.at(in.streamReadContext());
  }
}
