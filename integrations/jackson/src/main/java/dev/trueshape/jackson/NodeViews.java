package dev.trueshape.jackson;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BinaryNode;
import tools.jackson.databind.node.POJONode;

/**
 * Shows a node as the maps, lists and scalars that validators read. Nothing is copied or visited
 * ahead of the validator, so its limits hold however deep or cyclic the node is.
 */
final class NodeViews {
  private NodeViews() {}

  /** Returns an unmodifiable view of a node, or the value of a scalar one. */
  static @Nullable Object of(@Nullable JsonNode node) {
    if (node == null) {
      return null;
    }
    return switch (node.getNodeType()) {
      case OBJECT -> new Members(node);
      case ARRAY -> new Items(node);
      case STRING -> node.stringValue();
      case NUMBER -> node.numberValue();
      case BOOLEAN -> node.booleanValue();
      case BINARY -> ((BinaryNode) node).binaryValue();
      case POJO -> ((POJONode) node).getPojo();
      case NULL, MISSING -> null;
    };
  }

  private static final class Items extends AbstractList<@Nullable Object> {
    private final JsonNode array;

    Items(JsonNode array) {
      this.array = array;
    }

    @Override
    public @Nullable Object get(int index) {
      return NodeViews.of(array.get(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return array.size();
    }
  }

  private static final class Members extends AbstractMap<String, @Nullable Object> {
    private final JsonNode object;

    Members(JsonNode object) {
      this.object = object;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return key instanceof String name ? NodeViews.of(object.get(name)) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String name && object.has(name);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
          return object.properties().stream().map(Members::entry).iterator();
        }

        @Override
        public int size() {
          return object.size();
        }
      };
    }

    private static Map.Entry<String, @Nullable Object> entry(Map.Entry<String, JsonNode> member) {
      return new SimpleImmutableEntry<>(member.getKey(), NodeViews.of(member.getValue()));
    }
  }
}
