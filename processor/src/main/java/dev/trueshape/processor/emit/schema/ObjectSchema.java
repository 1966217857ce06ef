package dev.trueshape.processor.emit.schema;

import dev.trueshape.processor.model.shape.DataNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The schema of an object with declared keys, as it is put together. */
public final class ObjectSchema {
  private final Map<String, SchemaNode> properties = new LinkedHashMap<>();
  private final List<String> required = new ArrayList<>();
  private final List<List<SchemaNode>> choicesOfName = new ArrayList<>();

  /** Declares a key. With aliases, exactly one of its names is given, or at most one. */
  public void add(DataNames names, SchemaNode schema, boolean isRequired) {
    names.all().forEach(name -> properties.put(name, schema));
    if (!names.aliases().isEmpty()) {
      List<SchemaNode> choices = new ArrayList<>();
      names.all().forEach(name -> choices.add(SchemaNode.havingAny(List.of(name))));
      if (!isRequired) {
        choices.add(SchemaNode.of("not", SchemaNode.havingAny(names.all())));
      }
      choicesOfName.add(choices);
    } else if (isRequired) {
      required.add(names.main());
    }
  }

  public List<String> declaredKeys() {
    return List.copyOf(properties.keySet());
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
    return closed ? schema.with("additionalProperties", false) : schema;
  }
}
