package dev.trueshape;

import dev.trueshape.internal.value.Trees;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import org.jspecify.annotations.Nullable;

/**
 * Makes the validators of arrays, optionals, and the JDK's collections and maps, from those of
 * their parts.
 */
final class Containers {
  /** What stands for an abstract type: the first of these that fits. */
  private static final List<Class<?>> IMPLEMENTATIONS =
      List.of(
          ArrayList.class,
          LinkedHashSet.class,
          TreeSet.class,
          LinkedList.class,
          LinkedBlockingDeque.class,
          LinkedHashMap.class,
          TreeMap.class,
          ConcurrentHashMap.class,
          ConcurrentSkipListMap.class);

  private Containers() {}

  /**
   * Returns whether a class is one of the JDK's collections or maps, and has its parts as type
   * arguments.
   */
  static boolean isContainer(Class<?> type) {
    int parts = Map.class.isAssignableFrom(type) ? 2 : 1;
    return (parts == 2 || type == Iterable.class || Collection.class.isAssignableFrom(type))
        && type.getName().startsWith("java.")
        && type.getTypeParameters().length == parts;
  }

  /** Returns whether any library would make a container as we do: in the order of the data. */
  static boolean isPlain(Class<?> type) {
    return type != Iterable.class
        && isContainer(type)
        && (type.isAssignableFrom(ArrayList.class)
            || type.isAssignableFrom(LinkedHashSet.class)
            || type.isAssignableFrom(LinkedHashMap.class));
  }

  /** Returns the validator of an {@code OptionalInt} or its like, and null for any other class. */
  static @Nullable Validator<?> primitiveOptionalOf(Class<?> type) {
    if (type == OptionalInt.class) {
      return Validators.optional(Validators.int32())
          .convert(
              OptionalInt.class,
              read -> read.isPresent() ? OptionalInt.of(read.get()) : OptionalInt.empty(),
              given -> given.stream().boxed().findAny());
    } else if (type == OptionalLong.class) {
      return Validators.optional(Validators.int64())
          .convert(
              OptionalLong.class,
              read -> read.isPresent() ? OptionalLong.of(read.get()) : OptionalLong.empty(),
              given -> given.stream().boxed().findAny());
    } else if (type == OptionalDouble.class) {
      return Validators.optional(Validators.float64())
          .convert(
              OptionalDouble.class,
              read -> read.isPresent() ? OptionalDouble.of(read.get()) : OptionalDouble.empty(),
              given -> given.stream().boxed().findAny());
    }
    return null;
  }

  static <E> Validator<?> arrayOf(Class<?> type, Validator<E> item) {
    return Validators.listOf(item)
        .convert(anyOf(type), items -> toArray(items, type.getComponentType()), Containers::toList);
  }

  private static Object toArray(List<?> items, Class<?> itemType) {
    Object array = Array.newInstance(itemType, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  @SuppressWarnings("unchecked") // The check that follows looks at each item.
  private static <E> List<E> toList(Object array) {
    return (List<E>) Trees.toList(array);
  }

  /**
   * Returns the validator of a collection. One that is declared as a list or a set, or more
   * loosely, is unmodifiable unless asked.
   */
  static Validator<?> collectionOf(
      Class<?> type, Class<?> itemType, Validator<?> item, boolean modifiable) {
    boolean isBasic = type == Set.class || type.isAssignableFrom(List.class);
    Class<?> basic =
        isBasic ? type : Set.class.isAssignableFrom(type) ? Set.class : Collection.class;
    Validator<?> items = new CollectionValidator<>(basic, item);
    return isBasic && !modifiable ? items : copying(items, type, itemType);
  }

  /** Does the same for a map. */
  static Validator<?> mapOf(
      Class<?> type, Class<?> keyType, MapValidator<?, ?> entries, boolean modifiable) {
    return type == Map.class && !modifiable ? entries : copying(entries, type, keyType);
  }

  @SuppressWarnings(
      "unchecked") // The type is one of those that the basic validator checks and writes.
  private static <T> Validator<?> copying(Validator<T> basic, Class<?> type, Class<?> member) {
    Class<?> made = implementationOf(type);
    boolean sorts =
        SortedSet.class.isAssignableFrom(made)
            || SortedMap.class.isAssignableFrom(made)
            || made.getSimpleName().startsWith("Priority");
    if (sorts && !Comparable.class.isAssignableFrom(member)) {
      throw new IllegalArgumentException(
          "A "
              + type.getSimpleName()
              + " cannot sort "
              + member.getName()
              + ", which is not Comparable");
    }
    var unused = newEmpty(made, member); // Refuses the type now, and not its first value.
    return basic.convert(
        anyOf(type), read -> fill(newEmpty(made, member), read), given -> (T) given);
  }

  private static Class<?> implementationOf(Class<?> type) {
    for (Class<?> each : IMPLEMENTATIONS) {
      if (Modifier.isAbstract(type.getModifiers()) && type.isAssignableFrom(each)) {
        return each;
      }
    }
    return type;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // Java allows only an enum as their argument.
  private static Object newEmpty(Class<?> type, Class member) {
    try {
      return type == EnumSet.class
          ? EnumSet.noneOf(member)
          : type == EnumMap.class ? new EnumMap(member) : type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          type.getName() + " cannot be made empty. Declare a List, a Set or a Map.", e);
    }
  }

  @SuppressWarnings({
    "unchecked",
    "rawtypes"
  }) // Both are collections, or both are maps, of the same parts.
  private static Object fill(Object empty, Object read) {
    boolean whole;
    if (empty instanceof Map map) {
      map.putAll((Map) read);
      whole = map.size() == ((Map) read).size();
    } else {
      ((Collection) empty).addAll((Collection) read);
      whole = ((Collection) empty).size() == ((Collection) read).size();
    }
    if (!whole) {
      throw new IllegalArgumentException("Two members differ, and yet sort as one");
    }
    return empty;
  }

  @SuppressWarnings("unchecked") // A conversion only asks it whether a value is an instance.
  private static Class<Object> anyOf(Class<?> type) {
    return (Class<Object>) type;
  }
}
