package dev.trueshape.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Views of the containers that a tree may hold. */
public final class Trees {
  private Trees() {}

  /** Returns the items of a collection or of any array. */
  public static Iterator<?> items(Object array) {
    if (array instanceof Collection<?> collection) {
      return collection.iterator();
    } else if (array instanceof Object[] objects) {
      return Arrays.asList(objects).iterator();
    }
    return IntStream.range(0, java.lang.reflect.Array.getLength(array))
        .mapToObj(i -> java.lang.reflect.Array.get(array, i))
        .iterator();
  }

  /** Returns a list of the items of any array. */
  public static List<Object> toList(Object array) {
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < java.lang.reflect.Array.getLength(array); i++) {
      items.add(java.lang.reflect.Array.get(array, i));
    }
    return items;
  }

  /** Returns the entries of a map, with those that a {@code Properties} has from its defaults. */
  public static Iterator<? extends Map.Entry<?, ?>> entries(Map<?, ?> map) {
    if (!(map instanceof Properties properties)) {
      return map.entrySet().iterator();
    }
    Map<Object, Object> all = new LinkedHashMap<>(properties);
    for (String name : properties.stringPropertyNames()) {
      all.putIfAbsent(name, properties.getProperty(name));
    }
    return all.entrySet().iterator();
  }

  /** Returns the item of an array of exactly one scalar, or else the value itself. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value == null || Kind.of(value) != Kind.ARRAY) {
      return value;
    }
    Iterator<?> items = items(value);
    Object first = items.hasNext() ? items.next() : value;
    Kind kind = first instanceof byte[] ? Kind.STRING : Kind.of(first);
    return items.hasNext() || kind == Kind.ARRAY || kind == Kind.OBJECT ? value : first;
  }

  /** Returns a key's name in a path. No code of the user's is run to find it. */
  public static String nameOf(@Nullable Object key) {
    if (key instanceof String name) {
      return name;
    } else if (key instanceof Enum<?> constant) {
      return constant.name();
    }
    boolean ours = key == null || key.getClass().getClassLoader() == null;
    Kind kind = Kind.of(key);
    return ours && kind != Kind.OTHER && kind != Kind.ARRAY && kind != Kind.OBJECT
        ? String.valueOf(key)
        : "?";
  }
}
