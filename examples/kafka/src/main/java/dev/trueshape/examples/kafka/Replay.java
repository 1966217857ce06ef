package dev.trueshape.examples.kafka;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;

/** Turns a dead letter back into the record that it was, to be sent once the cause is mended. */
public final class Replay {
  private Replay() {}

  /**
   * Returns the record for the topic and partition that it came from, without the added headers.
   */
  public static ProducerRecord<byte[], byte[]> of(ConsumerRecord<byte[], byte[]> letter) {
    List<Header> headers = List.of(letter.headers().toArray());
    Header firstAdded = letter.headers().lastHeader("__streams.errors.exception");
    return new ProducerRecord<>(
        text(letter, "__streams.errors.topic"),
        Integer.valueOf(text(letter, "__streams.errors.partition")),
        letter.timestamp(),
        letter.key(),
        letter.value(),
        headers.subList(0, headers.lastIndexOf(firstAdded)));
  }

  /** Returns the last header of a name. */
  public static String text(ConsumerRecord<?, ?> record, String header) {
    return new String(record.headers().lastHeader(header).value(), StandardCharsets.UTF_8);
  }
}
