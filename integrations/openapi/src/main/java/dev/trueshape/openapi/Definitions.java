package dev.trueshape.openapi;

import static java.util.Objects.requireNonNull;

import dev.trueshape.Binder;
import dev.trueshape.SchemaLinker;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The JSON Schemas of one validated type and of all that it holds, each under its name. */
final class Definitions implements SchemaLinker {
  /** The keyword that stands for a type which swagger-core is to describe. */
  static final String PLAIN_TYPE = "x-plain-type";

  /** It is never asked to bind: it only lets types without a validator be type arguments. */
  static final Binder BINDER =
      new Binder() {
        @Override
        public Object fromJson(String json, Type type) {
          return json;
        }

        @Override
        public String toJson(Object value) {
          throw new IllegalStateException("A description writes no values");
        }

        @Override
        public boolean makeAccessible(AccessibleObject member) {
          return member.trySetAccessible();
        }

        /** An enum is Jackson's, unless it has our annotations. */
        @Override
        public boolean reads(Type type) {
          return type instanceof Class<?> raw
              && raw.isEnum()
              && !raw.isAnnotationPresent(Validated.class)
              && Arrays.stream(raw.getFields())
                  .noneMatch(each -> each.isAnnotationPresent(Key.class));
        }
      };

  final Map<String, Map<String, Object>> schemas = new LinkedHashMap<>();
  final Map<String, Type> plainTypes = new HashMap<>();

  private final Map<String, Class<?>> unions = new HashMap<>();
  private final SchemaNames names;
  private final Visibility visibility;

  Definitions(SchemaNames names, Visibility visibility) {
    this.names = names;
    this.visibility = visibility;
  }

  static boolean isValidatedClass(Class<?> type) {
    return !type.isArray() && Validators.isValidated(type);
  }

  /** Gathers the definitions for a validated type, and returns the reference to its own. */
  Map<String, Object> link(Type type) {
    String reference = Validators.jsonSchema(Validators.forType(type, BINDER), this);
    schemas.values().forEach(schema -> Nodes.walk(schema, Idioms::apply));
    unions.forEach((name, union) -> Discriminators.add(name, union, schemas));
    return Nodes.parse(reference);
  }

  @Override
  public String link(Type type, List<String> arguments, Supplier<String> definition) {
    if (!(type instanceof Class<?> raw && isValidatedClass(raw))) {
      plainTypes.put(type.getTypeName(), type);
      return Validators.any().toJson(Map.of(PLAIN_TYPE, type.getTypeName()));
    }
    String hidden = visibility.suffixOf(raw);
    String shown =
        arguments.stream().map(each -> nameOf(Nodes.parse(each))).collect(Collectors.joining());
    String name = names.of(raw, List.of(arguments, hidden), shown + hidden);
    if (schemas.putIfAbsent(name, Map.of()) == null) {
      Map<String, Object> schema = Nodes.parse(definition.get());
      new Decorations(visibility, this::referToEnum).apply(schema, raw);
      schemas.put(name, schema);
      if (raw.isSealed()) {
        unions.put(name, raw);
      }
    }
    return Validators.any().toJson(Map.of("$ref", Nodes.COMPONENTS + name));
  }

  private String referToEnum(Class<?> type, Map<String, Object> schema) {
    String name = names.of(type, String.valueOf(schema.get("enum")), "");
    schemas.put(name, schema);
    return Nodes.COMPONENTS + name;
  }

  /** Returns the word for a type argument, as in {@code PageOrder} and {@code PageListString}. */
  private String nameOf(Map<String, Object> argument) {
    String referred = Nodes.nameIn(argument);
    if (referred != null) {
      return referred.replaceFirst("_\\w+$", visibility.views().isEmpty() ? "$0" : "");
    } else if (argument.get(PLAIN_TYPE) instanceof String type) {
      return SchemaNames.capitalized(SchemaNames.of(requireNonNull(plainTypes.get(type))));
    } else if (argument.containsKey("items")) {
      return (argument.containsKey("uniqueItems") ? "Set" : "List")
          + nameOf(Nodes.object(argument.get("items")));
    } else if (argument.containsKey("additionalProperties")) {
      return "MapString" + nameOf(Nodes.object(argument.get("additionalProperties")));
    } else if (argument.containsKey("anyOf")) {
      return "Optional" + nameOf(Nodes.schemas(argument.get("anyOf")).get(0));
    }
    Idioms.apply(argument);
    Object word =
        argument.getOrDefault(
            "format", Nodes.typesOf(argument).stream().findFirst().orElse("object"));
    return switch (word.toString()) {
      case "int32" -> "Integer";
      case "int64" -> "Long";
      case "uuid" -> "UUID";
      default -> SchemaNames.capitalized(word.toString().replace("-", ""));
    };
  }
}
