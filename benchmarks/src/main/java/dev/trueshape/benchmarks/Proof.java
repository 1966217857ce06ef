package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.contenders.Fastjson;
import dev.trueshape.benchmarks.contenders.Trueshape;
import dev.trueshape.benchmarks.model.Order;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Shows, before anything is timed, that the contenders do the same job. */
final class Proof {
  private Proof() {}

  /** Throws unless each contender gives the right value and each validator finds each fault. */
  static void run() {
    for (Entry entry : Entry.all()) {
      UnaryOperator<Object> call = entry.setUp().get();
      Workload workload = entry.workload();
      require(workload.isDone(call.apply(workload.input())), entry.label() + " gave another value");
      workload
          .badInput()
          .filter(bad -> entry.library().validates())
          .ifPresent(
              bad -> require(hasAllErrors(call.apply(bad)), entry.label() + " missed a fault"));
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

  static boolean hasAllErrors(Object outcome) {
    return outcome instanceof Collection<?> violations && violations.size() == Orders.ERRORS;
  }
}
