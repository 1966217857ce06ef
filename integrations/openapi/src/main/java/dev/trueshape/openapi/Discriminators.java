package dev.trueshape.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.annotations.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns the {@code anyOf} of a tagged union into a {@code oneOf} with a discriminator. */
final class Discriminators {
  private Discriminators() {}

  static void add(String name, Class<?> union, Map<String, Map<String, Object>> schemas) {
    tagKeysOf(union).distinct().forEach(key -> add(name, key, schemas));
  }

  /**
   * Does nothing unless each variant must have a tag of its own, as only then can no two of them
   * fit.
   */
  private static void add(String name, String key, Map<String, Map<String, Object>> schemas) {
    List<String> variants = variantsOf(name, schemas).distinct().toList();
    Map<String, String> mapping = new TreeMap<>();
    for (String variant : variants) {
      Map<String, Object> schema = Nodes.object(schemas.get(variant));
      List<String> tags =
          Nodes.list(Nodes.object(Nodes.object(schema.get("properties")).get(key)).get("enum"));
      if (tags.isEmpty()
          || tags.stream().anyMatch(mapping::containsKey)
          || !Nodes.list(schema.get("required")).contains(key)) {
        return;
      }
      tags.forEach(tag -> mapping.put(tag, Nodes.COMPONENTS + variant));
    }
    Map<String, Object> schema = Nodes.object(schemas.get(name));
    schema.remove("anyOf");
    schema.put(
        "oneOf", variants.stream().map(each -> Nodes.of("$ref", Nodes.COMPONENTS + each)).toList());
    schema.put("discriminator", Map.of("propertyName", key, "mapping", mapping));
  }

  /** Returns the keys that may hold the tag: those of the unions around this one, and its own. */
  private static Stream<String> tagKeysOf(Class<?> union) {
    return Stream.concat(
        Arrays.stream(union.getInterfaces()).flatMap(Discriminators::tagKeysOf),
        Stream.concat(
            Stream.ofNullable(union.getAnnotation(Tag.class)).map(Tag::key),
            Stream.ofNullable(union.getAnnotation(JsonTypeInfo.class))
                .map(info -> info.property().isEmpty() ? "@type" : info.property())));
  }

  /** Returns the records of a union, through any unions within it. */
  private static Stream<String> variantsOf(String name, Map<String, Map<String, Object>> schemas) {
    Map<String, Object> schema = Nodes.object(schemas.get(name));
    List<Map<String, Object>> branches =
        Nodes.schemas(schema.getOrDefault("anyOf", schema.get("oneOf")));
    return schema.containsKey("type")
            || branches.isEmpty()
            || branches.stream().anyMatch(each -> Nodes.nameIn(each) == null)
        ? Stream.of(name)
        : branches.stream()
            .flatMap(each -> variantsOf(requireNonNull(Nodes.nameIn(each)), schemas));
  }
}
