package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.contenders.Fastjson;
import dev.trueshape.benchmarks.contenders.Trueshape;
import dev.trueshape.benchmarks.model.Order;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Shows, before anything is timed, that the contenders do the same job. */
final class Proof {
  private Proof() {}

  /** Throws unless each contender gives the right value and each validator finds each fault. */
  static void run() {
    for (Entry entry : Entry.values()) {
      Workload workload = entry.workload;
      Object outcome = entry.call.apply(workload.input());
      require(
          workload.value().map(outcome::equals).orElseGet(() -> hasAllErrors(outcome)),
          entry.label() + " gave " + outcome);
      if (entry.library.validates()) {
        Object rejection = entry.call.apply(workload.badInput());
        require(hasAllErrors(rejection), entry.label() + " gave " + rejection + " for bad input");
      }
    }
    int size = Documents.compact(Orders.plain()).length;
    byte[] array = Documents.array(Orders.plain(), 4 * size + 5);
    List<Order> orders = Collections.nCopies(4, Orders.plain());
    require(orders.equals(Trueshape.orders(array)), "Trueshape misread an array of orders");
    require(orders.equals(Fastjson.orders(array)), "fastjson2 misread an array of orders");
  }

  static void require(boolean holds, String failure) {
    if (!holds) {
      throw new IllegalStateException(failure);
    }
  }

  private static boolean hasAllErrors(Object outcome) {
    return outcome instanceof Collection<?> violations && violations.size() == Orders.ERRORS;
  }
}
