package dev.trueshape.benchmarks.kafka;

import dev.trueshape.benchmarks.Orders;
import dev.trueshape.benchmarks.model.OrderValidator;
import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.Topics;
import dev.trueshape.kafka.TrueshapeSerde;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serdes;

/** Times each serde in turn, round after round, and prints its records a second. */
public final class Main {
  private static final int ROUNDS = 5;
  private static final byte[] ORDER = OrderValidator.INSTANCE.toJsonBytes(Orders.plain());

  private final List<Contender<?>> validating =
      List.of(
          new Contender<>("Trueshape", new TrueshapeSerde<>(OrderValidator.INSTANCE)),
          new Contender<>("Jackson + Hibernate Validator", new JacksonHibernateSerde()));
  private final Contender<?> bytes = new Contender<>("Bytes, unread", Serdes.ByteArray());

  private Main() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws Exception {
    Main main = new Main();
    main.prove();
    main.measure().forEach(Main::print);
  }

  private void prove() {
    byte[] invalid =
        new String(ORDER, StandardCharsets.UTF_8)
            .replace('@', ' ')
            .getBytes(StandardCharsets.UTF_8);
    for (Contender<?> contender : validating) {
      if (!contender.accepts(ORDER) || contender.accepts(invalid)) {
        throw new IllegalStateException(contender.name() + " gives a wrong verdict");
      }
    }
  }

  private Map<String, List<Double>> measure() throws Exception {
    Map<String, List<Double>> rates = new TreeMap<>();
    for (int round = 0; round <= ROUNDS; round++) {
      for (Contender<?> contender : validating) {
        add(rates, "Alone: " + contender.name(), contender.rateAlone(ORDER));
      }
    }
    try (EmbeddedBroker broker = new EmbeddedBroker()) {
      fill(broker.properties());
      for (int round = 0; round <= ROUNDS; round++) {
        for (Contender<?> contender :
            Stream.concat(validating.stream(), Stream.of(bytes)).toList()) {
          add(
              rates,
              "In Streams: " + contender.name(),
              contender.rateInStreams(broker.properties()));
        }
      }
    }
    return rates;
  }

  private static void fill(Map<String, Object> cluster) throws Exception {
    Topics.create(cluster, Contender.SOURCE, Map.of());
    Topics.send(
        cluster,
        Collections.nCopies(Contender.RECORDS, new ProducerRecord<>(Contender.SOURCE, ORDER)));
  }

  private static void add(Map<String, List<Double>> rates, String title, double rate) {
    rates.computeIfAbsent(title, unused -> new ArrayList<>()).add(rate);
  }

  /** The first round only warms up. */
  private static void print(String title, List<Double> rates) {
    List<Double> sorted = rates.stream().skip(1).sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s: %,.0f records a second (%,.0f to %,.0f)%n",
        title,
        sorted.get(ROUNDS / 2),
        sorted.get(0),
        sorted.get(ROUNDS - 1));
  }
}
