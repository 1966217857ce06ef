package dev.trueshape.processor.emit.schema;

import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.shape.WhiteSpace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A JSON Schema that is being put together. */
public final class SchemaNode {
  private static final Set<String> BLIND_TO_NULL =
      Set.of("$ref", "enum", "const", "allOf", "anyOf", "oneOf", "not");

  private final Map<String, Object> keywords = new LinkedHashMap<>();
  private final List<SchemaNode> further = new ArrayList<>();

  public static SchemaNode of(String keyword, Object value) {
    return new SchemaNode().with(keyword, value);
  }

  public static SchemaNode ofType(String type) {
    return of("type", type);
  }

  /** Returns the schema of an object that has at least one of some keys. */
  public static SchemaNode havingAny(Collection<String> keys) {
    List<SchemaNode> each = keys.stream().map(key -> of("required", List.of(key))).toList();
    return each.size() == 1 ? each.get(0) : of("anyOf", each);
  }

  /** Returns the schema of an object that has each of some keys, under one of its names. */
  public static SchemaNode havingAll(List<List<String>> keys) {
    SchemaNode object = ofType("object");
    List<String> plain =
        keys.stream().filter(names -> names.size() == 1).flatMap(List::stream).toList();
    keys.stream().filter(names -> names.size() > 1).forEach(names -> object.and(havingAny(names)));
    return plain.isEmpty() ? object : object.with("required", plain);
  }

  /** Returns the schema of the values that leave a key absent, of which there must be some. */
  public static SchemaNode ofAbsent(Absence absence) {
    if (!absence.whenBlank()) {
      return ofType("null");
    }
    SchemaNode blank = ofType("string").with("pattern", WhiteSpace.BLANK);
    return absence.whenNull() ? blank.orNull() : blank;
  }

  /** Adds a keyword. One that is there already must hold too, and so goes under {@code allOf}. */
  public SchemaNode with(String keyword, Object value) {
    Object earlier = keywords.putIfAbsent(keyword, value);
    return earlier == null || earlier.equals(value) ? this : and(of(keyword, value));
  }

  /** Adds a schema that must hold too. */
  public SchemaNode and(SchemaNode other) {
    further.add(other);
    keywords.put("allOf", further);
    return this;
  }

  public SchemaNode describedAs(String description) {
    return description.isEmpty() ? this : with("description", description);
  }

  /** Says that a value only ever goes one way, if it does. */
  public SchemaNode under(Access access) {
    return access.equals(Access.OPEN) ? this : with(access.read() ? "writeOnly" : "readOnly", true);
  }

  /** Returns a schema that allows null as well. */
  public SchemaNode orNull() {
    if (keywords.isEmpty()) {
      return this;
    }
    if (keywords.get("type") instanceof String type
        && Collections.disjoint(keywords.keySet(), BLIND_TO_NULL)) {
      keywords.put("type", List.of(type, "null"));
      return this;
    }
    return of("anyOf", List.of(this, ofType("null")));
  }

  Map<String, Object> keywords() {
    return keywords;
  }
}
