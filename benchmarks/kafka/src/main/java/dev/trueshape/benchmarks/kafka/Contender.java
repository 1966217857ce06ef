package dev.trueshape.benchmarks.kafka;

import dev.trueshape.examples.kafka.Topics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;

/** A serde, and the two ways to time it. In both, each record is read and written again. */
record Contender<T>(String name, Serde<T> serde) {
  static final String SOURCE = "orders";
  static final int RECORDS = 300_000;

  /** Returns whether it takes a record. One that it takes must come out as it went in. */
  boolean accepts(byte[] json) {
    byte[] copy;
    try {
      copy = serde.serializer().serialize(SOURCE, serde.deserializer().deserialize(SOURCE, json));
    } catch (SerializationException e) {
      return false;
    }
    if (!Arrays.equals(copy, json)) {
      throw new IllegalStateException(name + " changes a record");
    }
    return true;
  }

  double rateAlone(byte[] json) {
    Serializer<T> serializer = serde.serializer();
    Deserializer<T> deserializer = serde.deserializer();
    byte[] record = json;
    long start = System.nanoTime();
    for (int i = 0; i < RECORDS; i++) {
      record = serializer.serialize(SOURCE, deserializer.deserialize(SOURCE, record));
    }
    return rateSince(start);
  }

  /** The time runs from the first record, so that joining the group is not counted. */
  double rateInStreams(Map<String, Object> cluster)
      throws ExecutionException, InterruptedException {
    String id = UUID.randomUUID().toString();
    Topics.create(cluster, id, Map.of());
    CountDownLatch first = new CountDownLatch(1);
    CountDownLatch all = new CountDownLatch(RECORDS);
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream(SOURCE, Consumed.with(Serdes.ByteArray(), serde))
        .peek(
            (key, value) -> {
              first.countDown();
              all.countDown();
            })
        .to(id, Produced.with(Serdes.ByteArray(), serde));
    Map<String, Object> properties = new HashMap<>(cluster);
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, id);
    properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    try (KafkaStreams streams = new KafkaStreams(builder.build(), new StreamsConfig(properties))) {
      streams.start();
      await(first);
      long start = System.nanoTime();
      await(all);
      return rateSince(start);
    }
  }

  private static void await(CountDownLatch latch) throws InterruptedException {
    if (!latch.await(2, TimeUnit.MINUTES)) {
      throw new IllegalStateException("The records did not come");
    }
  }

  private static double rateSince(long start) {
    return RECORDS * 1e9 / (double) (System.nanoTime() - start);
  }
}
