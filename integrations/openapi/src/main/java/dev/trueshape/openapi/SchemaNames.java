package dev.trueshape.openapi;

import io.swagger.v3.core.jackson.TypeNameResolver;
import io.swagger.v3.core.util.Json;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names components as swagger-core does, but never gives two of them one name. It outlives a call,
 * as a document is put together from many.
 */
final class SchemaNames {
  private final Map<Object, String> byIdentity = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Returns a class's name by the user's settings and {@code @Schema}. */
  static String of(Type type) {
    return TypeNameResolver.std.nameForType(Json.mapper().constructType(type));
  }

  /**
   * Returns the name of one instance of a type.
   *
   * @param identity what tells it from other instances
   * @param suffix what shows that to a reader
   */
  synchronized String of(Class<?> type, Object identity, String suffix) {
    return byIdentity.computeIfAbsent(
        List.of(type.getName(), identity),
        unnamed -> {
          Class<?> outer = type.getEnclosingClass();
          String home =
              outer == null
                  ? type.getPackageName().replaceFirst(".*\\.", "")
                  : outer.getSimpleName();
          String plain = legal(of(type) + suffix);
          String name = plain;
          for (int n = 1; !taken.add(name); n++) {
            name = legal(capitalized(home)) + plain + (n == 1 ? "" : n);
          }
          return name;
        });
  }

  static String capitalized(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String legal(String name) {
    return name.replaceAll("[^\\w.-]", "_");
  }
}
