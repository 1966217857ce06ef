package dev.trueshape.openapi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one schema for OpenAPI 3.0, after those inside it. What that dialect has no word for is
 * left out, so the result may take more than the validator does, and never less.
 */
final class OpenApi30 {
  private static final Map<String, Object> ONLY_NULL =
      Map.of("nullable", true, "enum", Collections.singletonList(null));

  private OpenApi30() {}

  static void rewrite(Map<String, Object> schema) {
    if (schema.containsKey("const")) {
      schema.put("enum", new ArrayList<>(Collections.singletonList(schema.remove("const"))));
    }
    rewriteTypes(schema);
    rewriteNullBranch(schema);
    rewriteBound(schema, "exclusiveMinimum", "minimum", 1);
    rewriteBound(schema, "exclusiveMaximum", "maximum", -1);
    if (schema.containsKey("prefixItems")) {
      List<Map<String, Object>> all = new ArrayList<>(Nodes.schemas(schema.remove("prefixItems")));
      if (!(schema.get("maxItems") instanceof Number most && most.intValue() <= all.size())) {
        all.add(Nodes.object(schema.get("items")));
      }
      schema.put("items", Idioms.anyOf(all));
    } else if ("array".equals(schema.get("type"))) {
      schema.putIfAbsent("items", new LinkedHashMap<>());
    }
    if (schema.containsKey("if")) {
      List<Map<String, Object>> all = new ArrayList<>(Nodes.schemas(schema.get("allOf")));
      all.add(
          Idioms.anyOf(
              List.of(Nodes.of("not", schema.remove("if")), Nodes.object(schema.remove("then")))));
      schema.put("allOf", all);
    }
    if (schema.get("examples") instanceof List<?> examples) {
      schema.putIfAbsent("example", examples.get(0));
    }
    schema
        .keySet()
        .removeAll(Set.of("propertyNames", "unevaluatedProperties", "contentEncoding", "examples"));
    if (schema.containsKey("$ref") && schema.size() > 1) {
      // What stands beside a reference does not count.
      List<Map<String, Object>> all = new ArrayList<>(Nodes.schemas(schema.get("allOf")));
      all.add(0, Nodes.of("$ref", schema.remove("$ref")));
      schema.put("allOf", all);
    }
  }

  private static void rewriteTypes(Map<String, Object> schema) {
    List<String> types = new ArrayList<>(Nodes.typesOf(schema));
    boolean nullable = types.remove("null");
    schema.remove("type");
    if (nullable) {
      schema.putAll(types.isEmpty() ? ONLY_NULL : Map.of("nullable", true));
    }
    if (types.size() == 1) {
      schema.put("type", types.get(0));
    }
  }

  private static void rewriteNullBranch(Map<String, Object> schema) {
    List<Map<String, Object>> branches = Nodes.schemas(schema.get("anyOf"));
    if (branches.size() != 2 || !branches.get(1).equals(ONLY_NULL)) {
      return;
    }
    Map<String, Object> value = branches.get(0);
    if (Collections.disjoint(value.keySet(), schema.keySet()) && !value.containsKey("not")) {
      schema.remove("anyOf");
      schema.putAll(value);
      schema.put("nullable", true);
      if (schema.containsKey("enum")) {
        List<@Nullable Object> values = new ArrayList<>(Nodes.list(schema.get("enum")));
        values.add(null);
        schema.put("enum", values);
      }
    }
  }

  /** Here the keyword is a flag on the inclusive bound, so only the tighter of the two stays. */
  private static void rewriteBound(
      Map<String, Object> schema, String exclusive, String inclusive, int inward) {
    if (schema.get(exclusive) instanceof Number open) {
      schema.remove(exclusive);
      if (!(schema.get(inclusive) instanceof Number closed)
          || inward * new BigDecimal(open.toString()).compareTo(new BigDecimal(closed.toString()))
              >= 0) {
        schema.put(inclusive, open);
        schema.put(exclusive, true);
      }
    }
  }
}
