package dev.trueshape.jackson.internal.yaml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.core.JsonToken;

/** YAML's merge key: a mapping's own keys override merged ones, and earlier sources later ones. */
final class YamlMerge {
  private YamlMerge() {}

  /** Returns what the value of a merge key names, each of which has to be a mapping. */
  static List<YamlNode> sources(YamlNode value) {
    return value.token == JsonToken.START_ARRAY ? value.children : List.of(value);
  }

  /** Replaces the merge key at an index, and its value, with the entries that nothing overrides. */
  static void apply(List<YamlNode> keysAndValues, int index) {
    keysAndValues.remove(index);
    List<YamlNode> sources = sources(keysAndValues.remove(index));
    Set<String> taken = new HashSet<>();
    addKeys(keysAndValues, taken);
    List<YamlNode> merged = new ArrayList<>();
    for (YamlNode source : sources) {
      for (int i = 0; i < source.children.size(); i += 2) {
        if (!taken.contains(source.children.get(i).text)) {
          merged.addAll(source.children.subList(i, i + 2));
        }
      }
      addKeys(source.children, taken); // Only now, so that a key which it repeats is reported.
    }
    keysAndValues.addAll(index, merged);
  }

  private static void addKeys(List<YamlNode> keysAndValues, Set<String> keys) {
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      keys.add(keysAndValues.get(i).text);
    }
  }
}
