package dev.trueshape.internal.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins the schemas of flattened parts with that of their holder.
 *
 * <p>A template lists its parts under {@code $parts}. Each says how it joins:
 *
 * <ul>
 *   <li>{@code part}: the place of its validator;
 *   <li>{@code others}: the keys of the object that are not its own;
 *   <li>{@code each}: keywords for each of its properties, if it is hidden;
 *   <li>{@code unless}: what the object is like without it, if it is optional;
 *   <li>{@code apart}: that its properties hold only where it is there.
 * </ul>
 */
final class PartSchemas {
  private static final String ADDITIONAL = "additionalProperties";
  private static final String UNEVALUATED = "unevaluatedProperties";

  private PartSchemas() {}

  /**
   * Makes a part, and its variants, allow the other keys. Returns whether any had a say on them.
   */
  static boolean open(Map<String, Object> part, List<?> others) {
    boolean changed = part.remove("propertyNames") != null;
    for (String keyword : List.of(ADDITIONAL, UNEVALUATED)) {
      changed |= part.remove(keyword, false);
      if (part.containsKey(keyword)) {
        changed = true;
        for (Object key : others) {
          propertiesOf(part).putIfAbsent((String) key, Map.of());
        }
      }
    }
    for (String keyword : List.of("anyOf", "allOf")) {
      for (Object each : (List<?>) part.getOrDefault(keyword, List.of())) {
        changed |= open(asObject(each), others);
      }
    }
    return changed;
  }

  /** Moves what it can of an opened part into the holder's own keywords, and adds what is left. */
  static void merge(Map<String, Object> holder, Map<String, Object> part, Map<String, Object> how) {
    part.remove("type");
    part.remove("description");
    boolean hasRest = part.containsKey(ADDITIONAL) || part.containsKey(UNEVALUATED);
    Map<String, Object> marks = asObject(how.getOrDefault("each", Map.of()));
    if (part.containsKey("properties") && !how.containsKey("apart")) {
      for (Map.Entry<String, Object> each : propertiesOf(part).entrySet()) {
        Map<String, Object> property = new LinkedHashMap<>(asObject(each.getValue()));
        property.putAll(marks);
        if (!((List<?>) how.getOrDefault("others", List.of())).contains(each.getKey())) {
          propertiesOf(holder).put(each.getKey(), property);
        }
      }
      if (!hasRest) {
        part.remove("properties");
      }
    }
    Object unless = how.get("unless");
    if (unless == null
        && part.remove("required") instanceof List<?> keys
        && !marks.containsKey("readOnly")) {
      listOf(holder, "required").addAll(keys);
    }
    if (part.isEmpty() || marks.containsKey("readOnly")) {
      return;
    }
    // Only this keyword sees the properties that stand in another schema.
    if (!Set.of("required", "oneOf").containsAll(part.keySet()) && holder.containsKey(ADDITIONAL)) {
      holder.put(UNEVALUATED, holder.remove(ADDITIONAL));
    }
    Map<String, Object> either = new LinkedHashMap<>();
    either.put("anyOf", Arrays.asList(part, unless));
    listOf(holder, "allOf").add(unless == null ? part : either);
  }

  private static Map<String, Object> propertiesOf(Map<String, Object> schema) {
    schema.putIfAbsent("properties", new LinkedHashMap<>());
    return asObject(schema.get("properties"));
  }

  @SuppressWarnings("unchecked") // The assembler makes every array such a list.
  private static List<Object> listOf(Map<String, Object> schema, String keyword) {
    schema.putIfAbsent(keyword, new ArrayList<>());
    return (List<Object>) Objects.requireNonNull(schema.get(keyword));
  }

  @SuppressWarnings("unchecked") // Every schema is a JSON object.
  static Map<String, Object> asObject(@Nullable Object node) {
    return (Map<String, Object>) Objects.requireNonNull(node);
  }
}
