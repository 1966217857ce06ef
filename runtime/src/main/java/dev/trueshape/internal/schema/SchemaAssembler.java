package dev.trueshape.internal.schema;

import static dev.trueshape.internal.schema.PartSchemas.asObject;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.write.JsonOutput;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Joins the parts that validators describe into one JSON Schema. */
public final class SchemaAssembler {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  /**
   * A type such as {@code Nest<T>(Nest<List<T>>)} has no end of instances; deeper ones are open.
   */
  private static final int MAX_ARGUMENT_NESTING = 6;

  /** The name of each definition, by its type and the identities of its type arguments. */
  private final Map<Object, String> names = new HashMap<>();

  private final Map<String, Object> definitions = new TreeMap<>();
  private final Set<String> referredTo = new HashSet<>();
  private final Deque<SchemaTemplate> undefined = new ArrayDeque<>();

  private final Parts parts;

  /** The identities of the flattened parts that are being written out in place. */
  private final List<Object> inlining = new ArrayList<>();

  /** What an assembler needs from the packages above it. */
  public interface Parts {
    SchemaTemplate templateOf(Object validator);

    Object parse(String json);

    /** Returns whether {@link #link} keeps the definitions, which then have no {@code $defs}. */
    boolean links();

    String link(Type type, List<String> arguments, Supplier<String> definition);
  }

  private SchemaAssembler(Parts parts) {
    this.parts = parts;
  }

  /** Returns the text of a validator's schema. */
  public static String assemble(Object validator, Parts parts) {
    SchemaAssembler assembler = new SchemaAssembler(parts);
    return textOf(
        parts.links()
            ? assembler.schemaOf(validator)
            : assembler.document(parts.templateOf(validator)));
  }

  private static String textOf(Map<String, Object> schema) {
    return JsonOutput.textOf(schema, new Options());
  }

  private Map<String, Object> document(SchemaTemplate root) {
    String name = root.type == null ? "" : nameOf(root);
    Map<String, Object> body = root.type == null ? expand(root) : reference(name);
    while (!undefined.isEmpty()) {
      SchemaTemplate next = undefined.remove();
      definitions.put(nameOf(next), expand(next));
    }
    if (root.type != null && !referredTo.contains(name)) {
      body = asObject(definitions.remove(name));
    }
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("$schema", DIALECT);
    document.putAll(body);
    if (!definitions.isEmpty()) {
      document.put("$defs", definitions);
    }
    return document;
  }

  private Map<String, Object> schemaOf(Object validator) {
    return schemaOf(parts.templateOf(validator));
  }

  private Map<String, Object> schemaOf(SchemaTemplate template) {
    if (template.type == null) {
      return template.bound != null && parts.links()
          ? link(template.bound, template)
          : expand(template);
    } else if (nesting(template) > MAX_ARGUMENT_NESTING) {
      return Map.of();
    } else if (parts.links()) {
      return link(template.type, template);
    }
    String name = nameOf(template);
    referredTo.add(name);
    return reference(name);
  }

  private Map<String, Object> link(Type type, SchemaTemplate template) {
    List<String> arguments = new ArrayList<>();
    for (Object argument : template.typeArguments) {
      arguments.add(textOf(schemaOf(argument)));
    }
    if (template.others != null) {
      arguments.add(textOf(new TreeMap<>(Map.of("format", "part", "enum", template.others))));
    }
    return asObject(parts.parse(parts.link(type, arguments, () -> textOf(expand(template)))));
  }

  private static Map<String, Object> reference(String name) {
    return Map.of("$ref", "#/$defs/" + name);
  }

  /** Returns the name of a template's definition, and queues it if it is new. */
  private String nameOf(SchemaTemplate template) {
    Object identity = identity(template);
    String name = names.get(identity);
    if (name == null) {
      String simple = Objects.requireNonNull(template.type).getSimpleName().replaceAll("\\W", "_");
      simple += template.others == null ? "" : "Part";
      name = simple;
      for (int n = 2; definitions.containsKey(name); n++) {
        name = simple + n;
      }
      names.put(identity, name);
      definitions.put(name, Map.of());
      undefined.add(template);
    }
    return name;
  }

  /** Returns a value that is equal for templates that stand for the same schema. */
  private Object identity(SchemaTemplate template) {
    List<Object> identity = new ArrayList<>();
    identity.add(template.type == null ? template.json : template.type);
    identity.add(template.others);
    for (Object part : partsOf(template)) {
      identity.add(identity(parts.templateOf(part)));
    }
    return identity;
  }

  private int nesting(SchemaTemplate template) {
    int deepest = 0;
    for (Object part : partsOf(template)) {
      deepest = Math.max(deepest, 1 + nesting(parts.templateOf(part)));
    }
    return deepest;
  }

  private static List<?> partsOf(SchemaTemplate template) {
    return template.type == null ? template.used : template.typeArguments;
  }

  private Map<String, Object> expand(SchemaTemplate template) {
    if (template.others == null) {
      return expand(template, false);
    }
    Map<String, Object> part = inline(template);
    PartSchemas.open(part, template.others);
    return part;
  }

  private Map<String, Object> inline(SchemaTemplate part) {
    inlining.add(identity(part));
    Map<String, Object> schema = expand(part, true);
    inlining.remove(inlining.size() - 1);
    return schema;
  }

  private Map<String, Object> expand(SchemaTemplate template, boolean inline) {
    return asObject(resolve(parts.parse(template.json), template.used, false, inline));
  }

  /**
   * Returns a copy of a schema, or of its properties, with the references resolved.
   *
   * @param inline whether the variants that describe this same value are to be written out in place
   */
  private @Nullable Object resolve(
      @Nullable Object node, List<?> used, boolean isProperties, boolean inline) {
    if (node instanceof List<?> items) {
      List<@Nullable Object> resolved = new ArrayList<>();
      for (Object item : items) {
        resolved.add(resolve(item, used, false, inline));
      }
      return resolved;
    }
    if (!(node instanceof Map)) {
      return node;
    }
    Map<String, Object> resolved = new LinkedHashMap<>();
    for (Map.Entry<String, Object> member : asObject(node).entrySet()) {
      // A default is data, whatever keys it has.
      boolean isData = member.getKey().equals("default") && !isProperties;
      Object value = member.getValue();
      boolean names = !isProperties && member.getKey().equals("properties");
      boolean variants = inline && !isProperties && member.getKey().equals("anyOf");
      resolved.put(member.getKey(), isData ? value : resolve(value, used, names, variants));
    }
    if (isProperties) {
      return resolved;
    }
    if (resolved.get("propertyNames") instanceof Map<?, ?> keys
        && "integer".equals(keys.get("type"))) {
      resolved.put("propertyNames", Map.of("pattern", "^(0|-?[1-9][0-9]*)$")); // A key is text.
    }
    if (resolved.remove("$parts") instanceof List<?> flattened) {
      for (Object each : flattened) {
        Object part = used.get((Integer) Objects.requireNonNull(asObject(each).get("part")));
        addPart(resolved, asObject(each), part);
      }
    }
    if (!(resolved.get("$ref") instanceof Integer index)) {
      return resolved;
    }
    resolved.remove("$ref");
    Map<String, Object> target =
        inline ? expand(parts.templateOf(used.get(index)), true) : schemaOf(used.get(index));
    boolean clash = !Collections.disjoint(target.keySet(), resolved.keySet());
    Map<String, Object> joined =
        new LinkedHashMap<>(clash ? Map.of("allOf", List.of(target, resolved)) : target);
    joined.putAll(clash ? Map.of() : resolved);
    return joined;
  }

  /**
   * A part is written out in place, so that it can allow the other keys. A union that does anyway
   * is referred to as it is, which tools know best. A part within itself needs a definition.
   */
  private void addPart(Map<String, Object> holder, Map<String, Object> how, Object validator) {
    List<?> others = (List<?>) Objects.requireNonNull(how.get("others"));
    SchemaTemplate whole = parts.templateOf(validator);
    SchemaTemplate template = whole.asPart(others);
    Map<String, Object> part;
    if (inlining.contains(identity(template)) || nesting(template) > MAX_ARGUMENT_NESTING) {
      part = schemaOf(template);
    } else {
      part = inline(template);
      part = PartSchemas.open(part, others) || part.containsKey("type") ? part : schemaOf(whole);
    }
    PartSchemas.merge(holder, new LinkedHashMap<>(part), how);
  }
}
