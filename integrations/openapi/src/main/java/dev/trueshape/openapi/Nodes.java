package dev.trueshape.openapi;

import dev.trueshape.Validators;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Looks into a JSON Schema that is held as maps and lists, which can be changed in place. */
final class Nodes {
  static final String COMPONENTS = "#/components/schemas/";

  private static final List<String> WITH_ONE =
      List.of(
          "items",
          "additionalProperties",
          "unevaluatedProperties",
          "propertyNames",
          "not",
          "if",
          "then");
  private static final List<String> WITH_MANY = List.of("allOf", "anyOf", "oneOf", "prefixItems");

  private Nodes() {}

  static Map<String, Object> parse(String json) {
    return object(mutable(Validators.any().validateJson(json).orElseThrow()));
  }

  static Map<String, Object> copy(Map<String, Object> schema) {
    return object(mutable(schema));
  }

  private static @Nullable Object mutable(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, each) -> copy.put(key, mutable(each)));
      return copy;
    } else if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(each -> copy.add(mutable(each)));
      return copy;
    }
    return value;
  }

  /** Returns a schema of one keyword. */
  static Map<String, Object> of(String keyword, Object value) {
    return new LinkedHashMap<>(Map.of(keyword, value));
  }

  /** Returns the object that a value is, or else an empty one. */
  @SuppressWarnings("unchecked")
  static Map<String, Object> object(@Nullable Object value) {
    return value instanceof Map ? (Map<String, Object>) value : new LinkedHashMap<>();
  }

  /** Returns the list that a value is, or else an empty one. */
  @SuppressWarnings("unchecked")
  static <T> List<T> list(@Nullable Object value) {
    return value instanceof List ? (List<T>) value : new ArrayList<>();
  }

  static List<Map<String, Object>> schemas(@Nullable Object value) {
    return list(value);
  }

  /** Returns the name of the component that a schema refers to, or else null. */
  static @Nullable String nameIn(Map<String, Object> schema) {
    return schema.get("$ref") instanceof String to ? to.substring(COMPONENTS.length()) : null;
  }

  static List<String> typesOf(Map<String, Object> schema) {
    return schema.get("type") instanceof String one ? List.of(one) : list(schema.get("type"));
  }

  /** Calls an action with each schema inside one, and then with that itself. */
  static void walk(Map<String, Object> schema, Consumer<Map<String, Object>> action) {
    List<Object> children = new ArrayList<>(object(schema.get("properties")).values());
    WITH_ONE.forEach(keyword -> children.add(schema.get(keyword)));
    WITH_MANY.forEach(keyword -> children.addAll(list(schema.get(keyword))));
    for (Object child : children) {
      if (child instanceof Map) {
        walk(object(child), action);
      }
    }
    action.accept(schema);
  }
}
