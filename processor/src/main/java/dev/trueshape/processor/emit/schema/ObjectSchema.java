package dev.trueshape.processor.emit.schema;

import dev.trueshape.processor.model.shape.DataNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The schema of an object with declared keys, as it is put together. */
public final class ObjectSchema {
  private final Map<String, SchemaNode> properties = new LinkedHashMap<>();
  private final List<String> required = new ArrayList<>();
  private final List<List<SchemaNode>> choicesOfName = new ArrayList<>();

  private final List<SchemaNode> parts = new ArrayList<>();
  private final Set<String> keysOfParts = new LinkedHashSet<>();

  /** Declares a key. With aliases, exactly one of its names is given, or at most one. */
  public void add(DataNames names, SchemaNode schema, boolean isRequired) {
    names.all().forEach(name -> properties.put(name, schema));
    if (!names.aliases().isEmpty()) {
      allowOneOf(names.all(), isRequired);
    } else if (isRequired) {
      required.add(names.main());
    }
  }

  /** Lets the object have exactly one of some keys, or at most one. */
  public void allowOneOf(List<String> keys, boolean isRequired) {
    List<SchemaNode> choices = new ArrayList<>();
    keys.forEach(name -> choices.add(SchemaNode.havingAny(List.of(name))));
    if (!isRequired) {
      choices.add(SchemaNode.of("not", SchemaNode.havingAny(keys)));
    }
    choicesOfName.add(choices);
  }

  /** Adds a flattened part, as the runtime's {@code PartSchemas} expects it. */
  public void addPart(SchemaNode part, Set<String> keys) {
    parts.add(part);
    keysOfParts.addAll(keys);
  }

  public List<String> declaredKeys() {
    return Stream.concat(properties.keySet().stream(), keysOfParts.stream()).distinct().toList();
  }

  public SchemaNode toNode(boolean closed) {
    SchemaNode schema = SchemaNode.ofType("object");
    if (!properties.isEmpty()) {
      schema.with("properties", properties);
    }
    if (!required.isEmpty()) {
      schema.with("required", required);
    }
    choicesOfName.forEach(choices -> schema.with("oneOf", choices));
    if (!parts.isEmpty()) {
      schema.with("$parts", parts);
    }
    return closed ? schema.with("additionalProperties", false) : schema;
  }
}
