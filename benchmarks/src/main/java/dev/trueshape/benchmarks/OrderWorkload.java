package dev.trueshape.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.benchmarks.model.Order;
import java.util.Optional;

/** The spellings of an order, and of some geometries. */
enum OrderWorkload implements Workload {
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

  @Override
  public Object input() {
    return hasGeometries()
        ? new Geometries().text(this == TAG_FIRST).getBytes(UTF_8)
        : spell(order());
  }

  @Override
  public boolean isDone(Object outcome) {
    return this == THREE_ERRORS
        ? Proof.hasAllErrors(outcome)
        : outcome.equals(hasGeometries() ? new Geometries().values() : order());
  }

  @Override
  public Optional<Object> badInput() {
    return Optional.of(withErrors());
  }

  private Object withErrors() {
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
