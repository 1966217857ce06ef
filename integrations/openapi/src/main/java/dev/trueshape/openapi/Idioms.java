package dev.trueshape.openapi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Says what one schema says in the way that OpenAPI's tools understand best. */
final class Idioms {
  private Idioms() {}

  static void apply(Map<String, Object> schema) {
    // Generators of clients make a string of a typed enum, and nothing of a const.
    if (schema.get("const") instanceof String tag) {
      schema.remove("const");
      schema.put("enum", new ArrayList<>(List.of(tag)));
    }
    List<Object> values = Nodes.list(schema.get("enum"));
    if (!values.isEmpty() && values.stream().allMatch(String.class::isInstance)) {
      schema.putIfAbsent("type", "string");
    }
    if (Nodes.typesOf(schema).contains("integer") && fits(schema, Long.SIZE)) {
      schema.putIfAbsent("format", fits(schema, Integer.SIZE) ? "int32" : "int64");
    }
    // swagger-core would write the range of a double with all of its 309 digits.
    for (String bound : List.of("minimum", "maximum")) {
      if (schema.get(bound) instanceof Number n && Math.abs(n.doubleValue()) == Double.MAX_VALUE) {
        schema.remove(bound);
        schema.putIfAbsent("format", "double");
      }
    }
    if ("base64".equals(schema.get("contentEncoding"))) {
      schema.putIfAbsent("format", "byte");
    }
    if (schema.containsKey("prefixItems")) {
      giveItems(schema);
    }
  }

  private static boolean fits(Map<String, Object> schema, int bits) {
    return Stream.of("minimum", "maximum")
        .allMatch(
            bound ->
                schema.get(bound) instanceof Number number
                    && new BigDecimal(number.toString()).toBigInteger().bitLength() < bits);
  }

  /**
   * Tools that know no {@code prefixItems} need {@code items}, and swagger-core drops a component
   * that only they refer to. Neither of the schemas made here changes what is valid.
   */
  private static void giveItems(Map<String, Object> tuple) {
    List<Map<String, Object>> positions =
        Nodes.schemas(tuple.get("prefixItems")).stream().map(Nodes::copy).toList();
    if (!(tuple.get("items") instanceof Map)) {
      boolean closed =
          tuple.get("maxItems") instanceof Number most && most.intValue() <= positions.size();
      tuple.putIfAbsent("items", closed ? anyOf(positions) : new LinkedHashMap<>());
    } else if (positions.toString().contains("$ref")
        || positions.toString().contains(Definitions.PLAIN_TYPE)) {
      Map<String, Object> rest = Nodes.object(tuple.get("items"));
      Map<String, Object> restAgain =
          Nodes.of("allOf", new ArrayList<>(List.of(Nodes.copy(rest), anyOf(positions))));
      tuple.put("items", anyOf(List.of(rest, restAgain)));
    }
  }

  static Map<String, Object> anyOf(List<Map<String, Object>> schemas) {
    List<Map<String, Object>> distinct = new ArrayList<>(new LinkedHashSet<>(schemas));
    return distinct.size() == 1 ? distinct.get(0) : Nodes.of("anyOf", distinct);
  }
}
