package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.contenders.Avaje;
import dev.trueshape.benchmarks.contenders.Fastjson;
import dev.trueshape.benchmarks.contenders.Jackson;
import dev.trueshape.benchmarks.contenders.JacksonHibernate;
import dev.trueshape.benchmarks.contenders.Trueshape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A contender on a workload: one figure of the report.
 *
 * @param label the name by which the command line selects it
 * @param setUp gives the call, which returns the value of an input, its text, or a collection of
 *     its violations
 */
record Entry(
    String label, Workload workload, Library library, Supplier<UnaryOperator<Object>> setUp) {
  /** Who runs. */
  enum Library {
    TRUESHAPE(4),
    FASTJSON(4),
    AVAJE(4),
    JACKSON(8),
    JACKSON_HIBERNATE(8),
    MODULE(8);

    /** How long it runs before it is timed. The JIT needs longer for the larger libraries. */
    final int warmUpSeconds;

    Library(int warmUpSeconds) {
      this.warmUpSeconds = warmUpSeconds;
    }

    boolean validates() {
      return this != FASTJSON && this != JACKSON;
    }
  }

  /** Returns every entry whose data is at hand. */
  static List<Entry> all() {
    List<Entry> all = new ArrayList<>(ofOrders());
    for (Dataset data : Dataset.values()) {
      for (Codec codec : Codec.values()) {
        if (data.isAtHand() && (data != Dataset.EVERYDAY_X10 || codec.library.validates())) {
          String name = data.label() + codec.suffix;
          all.add(
              new Entry(
                  "read-" + name,
                  new Workload.Reading(data),
                  codec.library,
                  () -> codec.reader(data.type())));
          all.add(
              new Entry(
                  "write-" + name,
                  new Workload.Writing(data),
                  codec.library,
                  () -> codec.writer(data.type())));
        }
      }
    }
    return all;
  }

  private static List<Entry> ofOrders() {
    return List.of(
        json("order", OrderWorkload.ORDER, Library.TRUESHAPE, Trueshape::order),
        json("order-fastjson", OrderWorkload.ORDER, Library.FASTJSON, Fastjson::order),
        json("order-avaje", OrderWorkload.ORDER, Library.AVAJE, Avaje::order),
        json(
            "order-jackson",
            OrderWorkload.ORDER,
            Library.JACKSON_HIBERNATE,
            JacksonHibernate::order),
        json("pretty", OrderWorkload.PRETTY, Library.TRUESHAPE, Trueshape::order),
        json("shuffled", OrderWorkload.SHUFFLED, Library.TRUESHAPE, Trueshape::order),
        json("unknown-keys", OrderWorkload.UNKNOWN_KEYS, Library.TRUESHAPE, Trueshape::order),
        json("non-ascii", OrderWorkload.NON_ASCII, Library.TRUESHAPE, Trueshape::order),
        json("three-errors", OrderWorkload.THREE_ERRORS, Library.TRUESHAPE, Trueshape::order),
        json("tag-first", OrderWorkload.TAG_FIRST, Library.TRUESHAPE, Trueshape::geometries),
        json("tag-first-jackson", OrderWorkload.TAG_FIRST, Library.JACKSON, Jackson::geometries),
        json("tag-last", OrderWorkload.TAG_LAST, Library.TRUESHAPE, Trueshape::geometries),
        json("tag-last-jackson", OrderWorkload.TAG_LAST, Library.JACKSON, Jackson::geometries),
        of("tree", OrderWorkload.TREE, Library.TRUESHAPE, Trueshape::validate),
        of("tree-jackson", OrderWorkload.TREE, Library.JACKSON_HIBERNATE, JacksonHibernate::tree),
        of("instance", OrderWorkload.INSTANCE, Library.TRUESHAPE, Trueshape::validate),
        of("instance-avaje", OrderWorkload.INSTANCE, Library.AVAJE, Avaje::validate),
        of(
            "instance-hibernate",
            OrderWorkload.INSTANCE,
            Library.JACKSON_HIBERNATE,
            JacksonHibernate::validate));
  }

  private static Entry json(
      String label, Workload workload, Library library, Function<byte[], Object> read) {
    return of(label, workload, library, input -> read.apply((byte[]) input));
  }

  private static Entry of(
      String label, Workload workload, Library library, UnaryOperator<Object> call) {
    return new Entry(label, workload, library, () -> call);
  }
}
