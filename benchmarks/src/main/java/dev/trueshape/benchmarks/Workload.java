package dev.trueshape.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.benchmarks.model.Order;
import java.util.Optional;

/** An input, and what a contender must make of it. */
enum Workload {
  ORDER,
  PRETTY,
  SHUFFLED,
  UNKNOWN_KEYS,
  NON_ASCII,
  THREE_ERRORS,
  TAG_FIRST,
  TAG_LAST,
  TREE,
  INSTANCE;

  /** Returns the input that is timed. */
  Object input() {
    return hasGeometries()
        ? new Geometries().text(this == TAG_FIRST).getBytes(UTF_8)
        : spell(order());
  }

  /** Returns the value of that input, if it is valid. */
  Optional<Object> value() {
    return this == THREE_ERRORS
        ? Optional.empty()
        : Optional.of(hasGeometries() ? new Geometries().values() : order());
  }

  /** Returns an input of the same form that has {@link Orders#ERRORS} faults. */
  Object badInput() {
    if (!hasGeometries()) {
      return spell(Orders.withErrors());
    }
    return new Geometries()
        .text(this == TAG_FIRST)
        .replaceFirst("\"LineString\"", "\"Circle\"")
        .replaceFirst("\"coordinates\":\\[(?=[-0-9])", "$0\\0,")
        .replaceFirst("\\[\\[\\[[-.0-9]+", "[[[true")
        .getBytes(UTF_8);
  }

  private boolean hasGeometries() {
    return this == TAG_FIRST || this == TAG_LAST;
  }

  private Order order() {
    return switch (this) {
      case NON_ASCII -> Orders.nonAscii();
      case THREE_ERRORS -> Orders.withErrors();
      default -> Orders.plain();
    };
  }

  private Object spell(Order order) {
    return switch (this) {
      case PRETTY -> Documents.pretty(order);
      case SHUFFLED -> Documents.shuffled(order);
      case UNKNOWN_KEYS -> Documents.withUnknownKeys(order);
      case TREE -> Documents.tree(order);
      case INSTANCE -> order;
      default -> Documents.compact(order);
    };
  }
}
