package dev.trueshape.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.benchmarks.model.Order;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** The spellings of an order. They are written here, so that no contender is run to make them. */
final class Documents {
  private Documents() {}

  static Map<String, Object> tree(Order order) {
    return tree(order, object -> object);
  }

  static byte[] compact(Order order) {
    return bytes(tree(order));
  }

  /** Returns an order with a member on each line, indented by two spaces. */
  static byte[] pretty(Order order) {
    return text(tree(order), "\n").getBytes(UTF_8);
  }

  /** Returns an order in which each object has its keys in an order of its own. */
  static byte[] shuffled(Order order) {
    Random random = new Random(1);
    return bytes(tree(order, object -> shuffle(object, random)));
  }

  /** Returns an order with an unknown key amid those of each object, and an unknown object. */
  static byte[] withUnknownKeys(Order order) {
    Map<String, Object> tree = tree(order, Documents::withUnknownKey);
    tree.put("tracking", object("source", "newsletter", "clicks", List.of(3, 14), "test", false));
    return bytes(tree);
  }

  /** Returns an array of as many copies of an order as fit in a size. */
  static byte[] array(Order order, int size) {
    String one = text(tree(order), "");
    int count = (size - 1) / (one.length() + 1);
    return ("[" + String.join(",", Collections.nCopies(count, one)) + "]").getBytes(UTF_8);
  }

  private static Map<String, Object> tree(Order order, UnaryOperator<Map<String, Object>> change) {
    List<Object> lines = new ArrayList<>();
    for (var line : order.lines()) {
      lines.add(
          change.apply(
              object(
                  "sku",
                  line.sku(),
                  "description",
                  line.description(),
                  "quantity",
                  line.quantity(),
                  "unitPrice",
                  line.unitPrice())));
    }
    var who = order.customer();
    Object customer =
        change.apply(
            object("id", who.id(), "name", who.name(), "email", who.email(), "city", who.city()));
    return change.apply(
        object(
            "id",
            order.id(),
            "status",
            order.status().name(),
            "customer",
            customer,
            "lines",
            lines,
            "gift",
            order.gift(),
            "note",
            order.note()));
  }

  /** Its keys are copies, as a parser's would be, so that none is found by identity. */
  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(String.valueOf(((String) keysAndValues[i]).toCharArray()), keysAndValues[i + 1]);
    }
    return object;
  }

  private static Map<String, Object> shuffle(Map<String, Object> object, Random random) {
    List<Map.Entry<String, Object>> members = new ArrayList<>(object.entrySet());
    Collections.shuffle(members, random);
    return toMap(members);
  }

  private static Map<String, Object> withUnknownKey(Map<String, Object> object) {
    List<Map.Entry<String, Object>> members = new ArrayList<>(object.entrySet());
    members.add(2, Map.entry("externalRef", "x-90417-b"));
    return toMap(members);
  }

  private static Map<String, Object> toMap(List<Map.Entry<String, Object>> members) {
    Map<String, Object> object = new LinkedHashMap<>();
    members.forEach(member -> object.put(member.getKey(), member.getValue()));
    return object;
  }

  private static byte[] bytes(Object tree) {
    return text(tree, "").getBytes(UTF_8);
  }

  /** Spells a tree that needs no escapes. The margin is a line break and an indent, or empty. */
  private static String text(Object tree, String margin) {
    String inner = margin.isEmpty() ? "" : margin + "  ";
    if (tree instanceof Map<?, ?> object) {
      StringJoiner members = new StringJoiner("," + inner, "{" + inner, margin + "}");
      String colon = margin.isEmpty() ? ":" : ": ";
      object.forEach((key, value) -> members.add(text(key, "") + colon + text(value, inner)));
      return members.toString();
    } else if (tree instanceof List<?> array) {
      StringJoiner items = new StringJoiner("," + inner, "[" + inner, margin + "]");
      array.forEach(item -> items.add(text(item, inner)));
      return items.toString();
    }
    return tree instanceof String ? "\"" + tree + "\"" : tree.toString();
  }
}
