package dev.trueshape;

import dev.trueshape.internal.schema.SchemaTemplate;
import dev.trueshape.internal.table.KeyTable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the keys of a record's components off its validator. */
final class KeyedComponents {
  private KeyedComponents() {}

  static List<KeyedComponent> of(RecordComponent[] components, SchemaTemplate template) {
    KeyTable table = template.keys;
    List<KeyedComponent> keyed = new ArrayList<>();
    for (int i = 0; i < components.length; i++) {
      List<String> keys = table == null ? ownName(components[i], template) : keysOf(i, table);
      if (table != null || !keys.isEmpty()) {
        boolean read = table == null || !table.hidden.unread.get(i);
        boolean written = table == null || !table.hidden.unwritten.get(i);
        keyed.add(new KeyedComponent(components[i], template.parents, keys, read, written));
      }
    }
    return List.copyOf(keyed);
  }

  private static List<String> keysOf(int component, KeyTable table) {
    List<String> keys = new ArrayList<>();
    for (KeyTable.Entry entry : table.entries) {
      if (entry.component == component) {
        keys.add(entry.name);
      }
    }
    return List.copyOf(keys);
  }

  /** A validator that 0.1.0 generated shows no table, and its schema shows only the keys. */
  private static List<String> ownName(RecordComponent component, SchemaTemplate template) {
    Map<?, ?> schema = (Map<?, ?>) Validators.any().validateJson(template.json).orElseThrow();
    return schema.get("properties") instanceof Map<?, ?> keys
            && keys.containsKey(component.getName())
        ? List.of(component.getName())
        : List.of();
  }
}
