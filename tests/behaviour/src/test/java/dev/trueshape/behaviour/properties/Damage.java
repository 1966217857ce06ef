package dev.trueshape.behaviour.properties;

import dev.trueshape.behaviour.support.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Does to a document what careless senders do. */
final class Damage {
  private static final List<?> JUNK =
      (List<?>)
          Json.tree(
              """
      [null, true, false, 0, -1, 2, 7, 61, 121, 0.25, 1000.5, 40000, 3000000000, "", " ", "1", "book", "box", "All",
       "sf", "new", "much too long", "2999-01-01", [], [null], [1, "a"], ["a", "a"], {}, {"type": "box"}, {"op": "All"}]""");
  private static final List<String> KEYS =
      List.of(
          "type",
          "layers",
          "op",
          "arg",
          "name",
          "born",
          "members",
          "pages",
          "page_count",
          "7",
          "sf",
          "",
          "a.b");

  private final Random random;
  private final List<String> keys;
  private final List<?> junk;

  /** Takes more keys and values to do damage with, which mean something to the types. */
  Damage(Random random, List<String> words) {
    this.random = random;
    this.keys = Stream.concat(KEYS.stream(), words.stream()).toList();
    this.junk = Stream.concat(JUNK.stream(), words.stream()).toList();
  }

  /** Returns a copy of a tree in which a few values, anywhere, are wrong, missing or extra. */
  Object to(Object tree) {
    Object damaged = tree;
    for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
      damaged = somewhereIn(damaged);
    }
    return damaged;
  }

  /** Returns a copy of some bytes, cut off or with one of them changed. */
  byte[] toBytes(byte[] json) {
    int at = random.nextInt(json.length);
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(json, at);
    }
    byte[] changed = json.clone();
    changed[at] =
        (byte)
            (random.nextBoolean()
                ? random.nextInt(256)
                : "{}[]\",:\\0e-".charAt(random.nextInt(11)));
    return changed;
  }

  private Object somewhereIn(Object node) {
    if (node instanceof Map<?, ?> members && !members.isEmpty() && random.nextInt(20) > 0) {
      return inObject(new LinkedHashMap<>(members));
    } else if (node instanceof List<?> items && !items.isEmpty() && random.nextInt(10) > 0) {
      return inArray(new ArrayList<>(items));
    } else if (node instanceof Integer number && random.nextBoolean()) {
      return pick(List.of(-number, number + 1, number * 100, new BigDecimal(number + ".0")));
    }
    return pick(junk);
  }

  private Object inObject(Map<Object, Object> members) {
    Object key = pick(new ArrayList<>(members.keySet()));
    switch (random.nextInt(10)) {
      case 0 -> members.remove(key);
      case 1 -> members.put(pick(keys), pick(junk));
      case 2 -> members.put(pick(keys), members.remove(key));
      default -> members.put(key, somewhereIn(members.get(key)));
    }
    return members;
  }

  private Object inArray(List<Object> items) {
    int index = random.nextInt(items.size());
    switch (random.nextInt(8)) {
      case 0 -> items.remove(index);
      case 1 -> items.add(items.get(index));
      default -> items.set(index, somewhereIn(items.get(index)));
    }
    return items;
  }

  private Object pick(List<?> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
