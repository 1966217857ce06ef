package dev.trueshape.jackson.internal;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.Binder;
import dev.trueshape.KeyedComponent;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Tag;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks into validated records. */
public final class Records {
  private static final Binder ACCESS = new JacksonBinder();

  private Records() {}

  /** Returns a record itself, or the variants of a union. */
  public static List<Class<?>> of(Class<?> validated) {
    return validated.isRecord()
        ? List.of(validated)
        : Arrays.stream(validated.getPermittedSubclasses())
            .flatMap(variant -> of(variant).stream())
            .toList();
  }

  /** Returns the validated records that the components of some records hold, at any depth. */
  public static Set<Class<?>> within(List<Class<?>> records) {
    Set<Class<?>> found = new LinkedHashSet<>();
    Deque<Type> pending = new ArrayDeque<>();
    records.forEach(record -> pending.addAll(typesRead(record)));
    while (!pending.isEmpty()) {
      Type type = pending.remove();
      if (type instanceof ParameterizedType generic) {
        pending.add(generic.getRawType());
        Collections.addAll(pending, generic.getActualTypeArguments());
      } else if (type instanceof WildcardType wildcard) {
        pending.add(wildcard.getUpperBounds()[0]);
      } else if (type instanceof GenericArrayType array) {
        pending.add(array.getGenericComponentType());
      } else if (type instanceof Class<?> array && array.isArray()) {
        pending.add(array.getComponentType());
      } else if (type instanceof Class<?> raw && JacksonTypes.isValidatedClass(raw)) {
        for (Class<?> record : of(raw)) {
          if (found.add(record)) {
            pending.addAll(typesRead(record));
          }
        }
      }
    }
    return found;
  }

  private static List<Type> typesRead(Class<?> record) {
    List<KeyedComponent> keyed = keysOf(record);
    Stream<RecordComponent> read =
        keyed.isEmpty()
            ? Arrays.stream(record.getRecordComponents())
            : keyed.stream().filter(KeyedComponent::read).map(KeyedComponent::component);
    return read.map(RecordComponent::getGenericType).toList();
  }

  public static List<KeyedComponent> keysOf(Class<?> record) {
    return JacksonTypes.ask(() -> Validators.keysOf(record, ACCESS));
  }

  /**
   * Returns the keys of a flattened component: those of each component within it, and those of each
   * tag. A rest within it has none.
   */
  public static Set<List<String>> keysWithin(KeyedComponent flattened) {
    Type type = flattened.component().getGenericType();
    boolean optional = flattened.component().getType() == Optional.class;
    Type part = optional ? ((ParameterizedType) type).getActualTypeArguments()[0] : type;
    Set<List<String>> keys = new LinkedHashSet<>();
    for (Class<?> record : of(JacksonTypes.rawOf(part))) {
      for (KeyedComponent each : keysOf(record)) {
        if (each.parents().isEmpty()) {
          keys.addAll(each.flattened() ? keysWithin(each) : Set.of(each.keys()));
        }
      }
    }
    for (String key : flattened.keys()) {
      if (keys.stream().noneMatch(names -> names.contains(key))) {
        keys.add(List.of(key));
      }
    }
    return keys;
  }

  /** Returns whether the data of a type stands under its tag. */
  public static boolean isWrapped(Class<?> type) {
    Tag tag = type.getAnnotation(Tag.class);
    JsonTypeInfo info = type.getAnnotation(JsonTypeInfo.class);
    return (tag != null
            ? tag.wrapped()
            : info != null
                && info.include() == JsonTypeInfo.As.WRAPPER_OBJECT
                && hasOnlyWrapped(type))
        || Arrays.stream(type.getInterfaces()).anyMatch(Records::isWrapped);
  }

  /** Jackson's annotation counts only under {@code jackson = true}, which the keys show. */
  private static boolean hasOnlyWrapped(Class<?> type) {
    return JacksonTypes.isValidatedClass(type)
        && of(type).stream()
            .flatMap(record -> keysOf(record).stream())
            .noneMatch(each -> each.parents().isEmpty());
  }

  /** Returns the paths to the keys that a record's methods derive, which no component has. */
  public static List<List<String>> derivedKeysOf(Class<?> record) {
    List<KeyedComponent> components = keysOf(record);
    List<String> parents = components.isEmpty() ? List.of() : components.get(0).parents();
    Map<?, ?> object = schemaOf(record);
    for (String parent : parents) {
      object = propertiesOf(object).get(parent) instanceof Map<?, ?> content ? content : Map.of();
    }
    return propertiesOf(object).entrySet().stream()
        .filter(
            each -> each.getValue() instanceof Map<?, ?> schema && schema.containsKey("readOnly"))
        .map(each -> (String) each.getKey())
        .filter(key -> components.stream().noneMatch(each -> each.keys().contains(key)))
        .map(key -> Stream.concat(parents.stream(), Stream.of(key)).toList())
        .toList();
  }

  private static Map<?, ?> propertiesOf(Map<?, ?> schema) {
    return schema.get("properties") instanceof Map<?, ?> properties ? properties : Map.of();
  }

  /** Returns a record's own schema, in which the types that it holds are left open. */
  public static Map<?, ?> schemaOf(Class<?> record) {
    List<Supplier<String>> definitions = new ArrayList<>();
    Validators.jsonSchema(
        JacksonTypes.ask(() -> Validators.forType(record, ACCESS)),
        (type, arguments, definition) -> {
          definitions.add(definition);
          return "{}";
        });
    String own = definitions.get(definitions.size() - 1).get(); // Its arguments were linked first.
    return (Map<?, ?>) Validators.any().validateJson(own).orElseThrow();
  }
}
