package dev.trueshape.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.trueshape.benchmarks.model.Customer;
import dev.trueshape.benchmarks.model.Line;
import dev.trueshape.benchmarks.model.Order;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The bytes that an order consists of, measured by building one and nothing else. */
final class Footprint {
  private Footprint() {}

  /** Returns the size of an ASCII order's records, strings, decimals and unmodifiable list. */
  static long of(Order order) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    char[] buffer = new char[256];
    long bytes = 0;
    // The first round also loads classes.
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Order copy = copy(order, buffer);
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
      Proof.require(copy.equals(order), "The copy of the order differs");
    }
    return bytes;
  }

  private static Order copy(Order order, char[] buffer) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < order.lines().size(); i++) {
      Line line = order.lines().get(i);
      lines.add(
          new Line(
              copy(line.sku(), buffer),
              copy(line.description(), buffer),
              line.quantity(),
              line.unitPrice().add(BigDecimal.ZERO)));
    }
    Customer who = order.customer();
    Customer customer =
        new Customer(
            who.id(),
            copy(who.name(), buffer),
            copy(who.email(), buffer),
            copy(who.city(), buffer));
    return new Order(
        copy(order.id(), buffer),
        order.status(),
        customer,
        Collections.unmodifiableList(lines),
        order.gift(),
        copy(order.note(), buffer));
  }

  private static String copy(String text, char[] buffer) {
    text.getChars(0, text.length(), buffer, 0);
    return new String(buffer, 0, text.length());
  }
}
