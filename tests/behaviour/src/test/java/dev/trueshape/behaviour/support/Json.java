package dev.trueshape.behaviour.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON as another library reads and writes it, so that no test leans on the code it tests. */
public final class Json {
  static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private static final JsonMapper PLAIN = new JsonMapper();

  private Json() {}

  /** Returns maps, lists and scalars, with every digit of a number kept. */
  public static Object tree(String json) {
    return MAPPER.readValue(json, Object.class);
  }

  /** Returns whether a tree can hold a text: it is JSON, and repeats no key. */
  static boolean hasTree(String json) {
    try {
      tree(json);
      return true;
    } catch (JacksonException | NumberFormatException e) {
      return false;
    }
  }

  /** Returns whether a text is one JSON value. */
  public static boolean isJson(String text) {
    try {
      PLAIN.readValue(text, Object.class);
      return true;
    } catch (JacksonException e) {
      return false;
    }
  }

  /** Returns an instance made from data without any constraint being checked. */
  public static <T> T bind(String json, Class<T> type) {
    return PLAIN.readValue(json, type);
  }

  public static String text(Object tree) {
    return MAPPER.writeValueAsString(tree);
  }

  public static String prettyText(Object tree) {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(tree);
  }

  /** Returns a copy of a tree in which the keys of every object are put in another order. */
  public static Object reorder(Object tree, Consumer<List<Object>> order) {
    if (tree instanceof List<?> items) {
      return items.stream().map(item -> reorder(item, order)).toList();
    }
    if (!(tree instanceof Map<?, ?> members)) {
      return tree;
    }
    List<Object> keys = new ArrayList<>(members.keySet());
    order.accept(keys);
    Map<Object, Object> copy = new LinkedHashMap<>();
    keys.forEach(key -> copy.put(key, reorder(members.get(key), order)));
    return copy;
  }
}
