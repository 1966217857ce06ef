package dev.trueshape.examples.kafka;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Collects the records that are committed to some topics from now on. */
public final class Tail implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration POLL = Duration.ofMillis(100);

  private final Consumer<byte[], byte[]> consumer;
  private final List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();

  /** Starts at the end of each topic. */
  public Tail(Map<String, Object> cluster, String... topics)
      throws InterruptedException, TimeoutException {
    Map<String, Object> properties = new HashMap<>(cluster);
    properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    properties.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    consumer =
        new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    List<TopicPartition> partitions = new ArrayList<>();
    for (String topic : topics) {
      partitionsOf(topic)
          .forEach(each -> partitions.add(new TopicPartition(topic, each.partition())));
    }
    consumer.assign(partitions);
    consumer.seekToEnd(partitions);
    partitions.forEach(consumer::position); // A seek is lazy.
  }

  /** A broker hears of a new topic a moment after it was made. */
  private List<PartitionInfo> partitionsOf(String topic)
      throws InterruptedException, TimeoutException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline)) {
      List<PartitionInfo> partitions = consumer.partitionsFor(topic);
      if (!partitions.isEmpty()) {
        return partitions;
      }
      Thread.sleep(POLL.toMillis());
    }
    throw new TimeoutException("There is no topic " + topic);
  }

  /** Waits until so many records have come in all. */
  public void await(int count) throws TimeoutException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (records.size() < count) {
      if (Instant.now().isAfter(deadline)) {
        throw new TimeoutException("Only " + records.size() + " of " + count + " records came");
      }
      consumer.poll(POLL).forEach(records::add);
    }
  }

  /** Reads all that has been committed so far. */
  public void catchUp() {
    Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
    ends.forEach(
        (partition, end) -> {
          while (consumer.position(partition) < end) {
            consumer.poll(POLL).forEach(records::add);
          }
        });
  }

  /** Returns the records that came from one topic. */
  public List<ConsumerRecord<byte[], byte[]>> of(String topic) {
    return records.stream().filter(record -> record.topic().equals(topic)).toList();
  }

  @Override
  public void close() {
    consumer.close();
  }
}
