package dev.trueshape.examples.kafka;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Makes topics, and fills them. */
public final class Topics {
  /** How many partitions each topic gets. */
  public static final int PARTITIONS = 4;

  private Topics() {}

  /** Makes those of the router's topics that a cluster does not have. */
  public static void createForRouter(Map<String, Object> cluster)
      throws ExecutionException, InterruptedException {
    String maxBytes = Integer.toString(OrderRouter.MAX_SENT_BYTES);
    create(cluster, OrderRouter.ORDERS, Map.of());
    create(cluster, OrderRouter.CLEAN, Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, maxBytes));
    // A dead letter has its record's timestamp, so one of an old record would expire at once.
    create(
        cluster,
        OrderRouter.DEAD,
        Map.of(
            TopicConfig.MAX_MESSAGE_BYTES_CONFIG, maxBytes, TopicConfig.RETENTION_MS_CONFIG, "-1"));
  }

  /** Makes a topic unless it exists. */
  public static void create(Map<String, Object> cluster, String name, Map<String, String> settings)
      throws ExecutionException, InterruptedException {
    NewTopic topic =
        new NewTopic(name, Optional.of(PARTITIONS), Optional.empty()).configs(settings);
    try (Admin admin = Admin.create(cluster)) {
      admin.createTopics(List.of(topic)).all().get();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
  }

  /** Sends records, and returns once the cluster has them all. */
  public static void send(Map<String, Object> cluster, List<ProducerRecord<byte[], byte[]>> records)
      throws ExecutionException, InterruptedException {
    try (Producer<byte[], byte[]> producer =
        new KafkaProducer<>(cluster, new ByteArraySerializer(), new ByteArraySerializer())) {
      for (Future<RecordMetadata> receipt : records.stream().map(producer::send).toList()) {
        receipt.get();
      }
    }
  }
}
