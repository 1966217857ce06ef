package dev.trueshape.examples.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A made-up record for the topic of orders.
 *
 * @param kind what is wrong with it, if anything
 * @param record whose key is an order number that no other sample has
 */
public record Sample(Kind kind, ProducerRecord<byte[], byte[]> record) {
  /** What a record is like. */
  public enum Kind {
    VALID,
    TOMBSTONE,
    INVALID,
    MALFORMED,
    EMPTY,
    OVERSIZED;

    /** Returns whether such a record belongs in the clean topic. */
    public boolean isClean() {
      return this == VALID || this == TOMBSTONE;
    }
  }

  private static final String EVENT =
      """
      {"id":"%s","time":"%s","order":"%s","type":%s}""";

  private static final List<String> CHANGES =
      List.of(
          """
          "placed","data":{"customer":"ada@example.com","lines":[{"sku":"TEA-7","quantity":2},\
          {"sku":"POT-1","quantity":1}]}""",
          """
          "paid","data":{"amount":24.90}""",
          """
          "cancelled","data":{"reason":"Ordered twice"}""");

  private static final List<String> BAD_CHANGES =
      List.of(
          """
          "placed","data":{"customer":"ada","lines":[{"sku":"TEA-7","quantity":1.5}]}""",
          """
          "paid","data":{}""",
          """
          "canceled","data":{"reason":"Ordered twice"}""");

  /**
   * Returns the same samples for the same seed, but for their timestamps. A tenth of them are bad.
   */
  public static List<Sample> listOf(int count, long seed) {
    Random random = new Random(seed);
    long start = Instant.now().toEpochMilli() - count;
    return IntStream.range(0, count).mapToObj(i -> of(i, start + i, random)).toList();
  }

  private static Sample of(int number, long timestamp, Random random) {
    String order = String.format(Locale.ROOT, "ORD-%06d", number);
    Kind kind = kindOf(random.nextInt(1000));
    String value = valueOf(kind, order, random);
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(
            OrderRouter.ORDERS,
            null,
            timestamp,
            order.getBytes(UTF_8),
            value == null ? null : value.getBytes(UTF_8));
    record.headers().add("trace", Long.toHexString(random.nextLong()).getBytes(UTF_8));
    return new Sample(kind, record);
  }

  private static Kind kindOf(int perMille) {
    if (perMille < 900) {
      return perMille < 890 ? Kind.VALID : Kind.TOMBSTONE;
    } else if (perMille < 985) {
      return perMille < 960 ? Kind.INVALID : Kind.MALFORMED;
    }
    return perMille < 997 ? Kind.EMPTY : Kind.OVERSIZED;
  }

  private static @Nullable String valueOf(Kind kind, String order, Random random) {
    List<String> changes = kind == Kind.INVALID ? BAD_CHANGES : CHANGES;
    String event =
        EVENT.formatted(
            new UUID(random.nextLong(), random.nextLong()),
            Instant.ofEpochSecond(1_900_000_000 + random.nextInt(86_400)),
            order,
            changes.get(random.nextInt(changes.size())));
    return switch (kind) {
      case VALID, INVALID -> event;
      case TOMBSTONE -> null;
      case MALFORMED -> event.substring(0, 1 + random.nextInt(event.length() - 1));
      case EMPTY -> "";
      case OVERSIZED -> event + " ".repeat(OrderRouter.MAX_EVENT_BYTES);
    };
  }
}
