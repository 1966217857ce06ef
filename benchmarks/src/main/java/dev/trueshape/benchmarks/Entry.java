package dev.trueshape.benchmarks;

import dev.trueshape.benchmarks.contenders.Avaje;
import dev.trueshape.benchmarks.contenders.Fastjson;
import dev.trueshape.benchmarks.contenders.Jackson;
import dev.trueshape.benchmarks.contenders.JacksonHibernate;
import dev.trueshape.benchmarks.contenders.Trueshape;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A contender on a workload: one figure of the report. */
@SuppressWarnings("ImmutableEnumChecker") // The calls are static methods.
public enum Entry {
  ORDER(Workload.ORDER, Library.TRUESHAPE, json(Trueshape::order)),
  ORDER_FASTJSON(Workload.ORDER, Library.FASTJSON, json(Fastjson::order)),
  ORDER_AVAJE(Workload.ORDER, Library.AVAJE, json(Avaje::order)),
  ORDER_JACKSON(Workload.ORDER, Library.JACKSON_HIBERNATE, json(JacksonHibernate::order)),
  PRETTY(Workload.PRETTY, Library.TRUESHAPE, json(Trueshape::order)),
  SHUFFLED(Workload.SHUFFLED, Library.TRUESHAPE, json(Trueshape::order)),
  UNKNOWN_KEYS(Workload.UNKNOWN_KEYS, Library.TRUESHAPE, json(Trueshape::order)),
  NON_ASCII(Workload.NON_ASCII, Library.TRUESHAPE, json(Trueshape::order)),
  THREE_ERRORS(Workload.THREE_ERRORS, Library.TRUESHAPE, json(Trueshape::order)),
  TAG_FIRST(Workload.TAG_FIRST, Library.TRUESHAPE, json(Trueshape::geometries)),
  TAG_FIRST_JACKSON(Workload.TAG_FIRST, Library.JACKSON, json(Jackson::geometries)),
  TAG_LAST(Workload.TAG_LAST, Library.TRUESHAPE, json(Trueshape::geometries)),
  TAG_LAST_JACKSON(Workload.TAG_LAST, Library.JACKSON, json(Jackson::geometries)),
  TREE(Workload.TREE, Library.TRUESHAPE, Trueshape::validate),
  TREE_JACKSON(Workload.TREE, Library.JACKSON_HIBERNATE, JacksonHibernate::tree),
  INSTANCE(Workload.INSTANCE, Library.TRUESHAPE, Trueshape::validate),
  INSTANCE_AVAJE(Workload.INSTANCE, Library.AVAJE, Avaje::validate),
  INSTANCE_HIBERNATE(Workload.INSTANCE, Library.JACKSON_HIBERNATE, JacksonHibernate::validate);

  /** Who runs. */
  enum Library {
    TRUESHAPE(4),
    FASTJSON(4),
    AVAJE(4),
    JACKSON(8),
    JACKSON_HIBERNATE(8);

    /** How long it runs before it is timed. The JIT needs longer for the larger libraries. */
    final int warmUpSeconds;

    Library(int warmUpSeconds) {
      this.warmUpSeconds = warmUpSeconds;
    }

    boolean validates() {
      return this != FASTJSON && this != JACKSON;
    }
  }

  final Workload workload;
  final Library library;

  /** Returns the value of an input, or a collection of its violations. */
  final UnaryOperator<Object> call;

  Entry(Workload workload, Library library, UnaryOperator<Object> call) {
    this.workload = workload;
    this.library = library;
    this.call = call;
  }

  /** Returns the name by which the command line selects this. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static UnaryOperator<Object> json(Function<byte[], Object> read) {
    return input -> read.apply((byte[]) input);
  }
}
