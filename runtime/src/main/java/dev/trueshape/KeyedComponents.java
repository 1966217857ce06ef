package dev.trueshape;

import dev.trueshape.internal.schema.SchemaTemplate;
import dev.trueshape.internal.table.KeyTable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the keys of a record's components off its validator. */
final class KeyedComponents {
  private static final int ALL = -2;

  private KeyedComponents() {}

  static List<KeyedComponent> of(RecordComponent[] components, SchemaTemplate template) {
    KeyTable table = template.keys;
    if (table == null) {
      return underOwnNames(components, template);
    }
    List<KeyedComponent> keyed = new ArrayList<>();
    for (int i = 0; i < components.length; i++) {
      boolean read = !table.hidden.unread.get(i);
      boolean written = !table.hidden.unwritten.get(i);
      KeyTable part = table.parts.get(i);
      List<String> keys = part == null ? keysOf(i, table) : keysOf(ALL, part);
      keyed.add(
          new KeyedComponent(components[i], template.parents, keys, part != null, read, written));
    }
    return List.copyOf(keyed);
  }

  private static List<String> keysOf(int component, KeyTable table) {
    List<String> keys = new ArrayList<>();
    for (KeyTable.Entry entry : table.entries) {
      if (entry.component == component || component == ALL) {
        keys.add(entry.name);
      }
    }
    return List.copyOf(keys);
  }

  /** A validator that 0.1.0 generated shows no table, and its schema shows only the keys. */
  private static List<KeyedComponent> underOwnNames(
      RecordComponent[] components, SchemaTemplate template) {
    Map<?, ?> schema = (Map<?, ?>) Validators.any().validateJson(template.json).orElseThrow();
    List<KeyedComponent> keyed = new ArrayList<>();
    for (RecordComponent each : components) {
      if (schema.get("properties") instanceof Map<?, ?> keys && keys.containsKey(each.getName())) {
        keyed.add(new KeyedComponent(each, List.of(), List.of(each.getName()), false, true, true));
      }
    }
    return List.copyOf(keyed);
  }
}
