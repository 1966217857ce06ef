package dev.trueshape.openapi;

import dev.trueshape.KeyedComponent;
import dev.trueshape.Patch;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import io.swagger.v3.core.jackson.ModelResolver;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a type's schema what only its declaration tells: the words of {@code @Schema}, and Java's
 * kinds of number. What {@code @Schema} claims of types and bounds is left out, as nothing checks
 * it.
 */
final class Decorations {
  private static final Map<Class<?>, String> FORMATS =
      Map.of(
          int.class,
          "int32",
          Integer.class,
          "int32",
          long.class,
          "int64",
          Long.class,
          "int64",
          float.class,
          "float",
          Float.class,
          "float",
          double.class,
          "double",
          Double.class,
          "double");

  private final Visibility visibility;
  private final BiFunction<Class<?>, Map<String, Object>, String> referToEnum;

  Decorations(
      Visibility visibility, BiFunction<Class<?>, Map<String, Object>, String> referToEnum) {
    this.visibility = visibility;
    this.referToEnum = referToEnum;
  }

  void apply(Map<String, Object> schema, Class<?> type) {
    List<KeyedComponent> keyed = Validators.keysOf(type, Definitions.BINDER);
    keyed.forEach(each -> applyToProperty(schema, each));
    if (type.isRecord() && keyed.isEmpty()) {
      RecordComponent[] components = type.getRecordComponents();
      List<Map<String, Object>> positions =
          schema.containsKey("prefixItems") || components.length != 1
              ? Nodes.schemas(schema.get("prefixItems"))
              : List.of(schema);
      for (int i = 0; i < Math.min(components.length, positions.size()); i++) {
        applyToValue(positions.get(i), components[i]);
      }
    }
    describe(schema, type.getAnnotation(Schema.class), type);
    if (type.isAnnotationPresent(Deprecated.class)) {
      schema.put("deprecated", true);
    }
  }

  private void applyToProperty(Map<String, Object> schema, KeyedComponent keyed) {
    Map<String, Object> holder = schema;
    for (String parent : keyed.parents()) {
      holder = Nodes.object(Nodes.object(holder.get("properties")).get(parent));
    }
    if (!keyed.flattened()) {
      applyToKeys(holder, keyed);
      return;
    }
    for (KeyedComponent own :
        Validators.keysOf(partOf(keyed.component().getGenericType()), Definitions.BINDER)) {
      applyToProperty(holder, own);
    }
    // A list of names may hide one key of a part, and leave the others.
    for (String key : keyed.keys()) {
      applyToKeys(
          holder,
          new KeyedComponent(
              keyed.component(),
              keyed.parents(),
              List.of(key),
              true,
              keyed.read(),
              keyed.written()));
    }
  }

  private static Class<?> partOf(Type type) {
    Class<?> raw = TypeUtils.getRawType(type, null);
    if (raw == Optional.class) {
      return partOf(((ParameterizedType) type).getActualTypeArguments()[0]);
    }
    return raw == null ? Object.class : raw;
  }

  private void applyToKeys(Map<String, Object> holder, KeyedComponent keyed) {
    Map<String, Object> properties = Nodes.object(holder.get("properties"));
    Schema said = annotationOf(keyed.component(), Schema.class);
    boolean hidden = visibility.hides(keyed) || (said != null && said.hidden());
    if (hidden || visibility.mayHide(keyed.component())) {
      Nodes.list(holder.get("required")).removeAll(keyed.keys());
    }
    for (String key : keyed.keys()) {
      if (hidden) {
        properties.remove(key);
      } else if (properties.containsKey(key) && !keyed.flattened()) {
        applyToValue(Nodes.object(properties.get(key)), keyed.component());
      }
    }
  }

  private void applyToValue(Map<String, Object> value, RecordComponent component) {
    Schema said = annotationOf(component, Schema.class);
    Class<?> leaf = leafOf(component.getGenericType());
    Schema ofLeaf = leaf.getAnnotation(Schema.class);
    boolean enumAsRef =
        leaf.isEnum()
            && (ModelResolver.enumsAsRef
                || Stream.of(said, ofLeaf).anyMatch(each -> each != null && each.enumAsRef()));
    Nodes.walk(
        value,
        node -> {
          List<String> types = Nodes.typesOf(node);
          if (FORMATS.containsKey(leaf)
              && (types.contains("integer") || types.contains("number"))) {
            node.put("format", FORMATS.get(leaf));
          } else if (types.contains("string") && said != null && !said.format().isEmpty()) {
            node.putIfAbsent("format", said.format());
          } else if (leaf.isEnum() && node.containsKey("enum") && node.containsKey("type")) {
            Map<String, Object> own = enumAsRef ? Nodes.of("type", node.remove("type")) : node;
            describe(own, ofLeaf, leaf);
            if (enumAsRef) {
              own.put("enum", node.remove("enum"));
              node.put("$ref", referToEnum.apply(leaf, own));
            }
          }
        });
    describe(value, said, component.getGenericType());
    if (annotationOf(component, Deprecated.class) != null) {
      value.put("deprecated", true);
    }
  }

  /** Returns the class of the values inside any containers. */
  private static Class<?> leafOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return leafOf(arguments[arguments.length - 1]);
    } else if (type instanceof Class<?> raw) {
      return raw.isArray() ? leafOf(raw.getComponentType()) : raw;
    }
    return Object.class;
  }

  private static void describe(Map<String, Object> schema, @Nullable Schema said, Type type) {
    if (said == null) {
      return;
    }
    if (!said.title().isEmpty()) {
      schema.put("title", said.title());
    }
    if (!said.description().isEmpty()) {
      schema.put("description", said.description());
    }
    if (!said.example().isEmpty()) {
      schema.put("example", exampleOf(said.example(), type));
    }
    if (said.examples().length > 0) {
      schema.put(
          "examples", Arrays.stream(said.examples()).map(each -> exampleOf(each, type)).toList());
    }
    if (said.deprecated()) {
      schema.put("deprecated", true);
    }
  }

  /** An example is JSON, unless the type takes it as the text that it is. */
  private static Object exampleOf(String example, Type type) {
    ValidationResult<Object> json = Validators.any().validateJson(example);
    return json.ok() && !isText(type) ? json.orElseThrow() : example;
  }

  private static boolean isText(Type type) {
    if (type instanceof ParameterizedType generic) {
      boolean wrapper =
          generic.getRawType() == Optional.class || generic.getRawType() == Patch.class;
      return wrapper && isText(generic.getActualTypeArguments()[0]);
    }
    if (type instanceof Class<?> brand && brand.isAnnotationPresent(Brand.class)) {
      return isText(brand.getRecordComponents()[0].getGenericType());
    }
    return type == String.class || type == char.class || type == Character.class;
  }

  /** An annotation of a component lands on its field, and an accessor may have its own. */
  static <A extends Annotation> @Nullable A annotationOf(RecordComponent component, Class<A> type) {
    A ofAccessor = component.getAccessor().getAnnotation(type);
    return ofAccessor != null
        ? ofAccessor
        : Arrays.stream(component.getDeclaringRecord().getDeclaredFields())
            .filter(field -> field.getName().equals(component.getName()))
            .map(field -> field.getAnnotation(type))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }
}
