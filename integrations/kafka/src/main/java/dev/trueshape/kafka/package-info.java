/**
 * Serializers, deserializers and serdes that pass Kafka's records through a validator, and dead
 * letters for Kafka Streams. Only {@link dev.trueshape.kafka.DeadLetters} needs {@code
 * kafka-streams}.
 */
@NullMarked
package dev.trueshape.kafka;

import org.jspecify.annotations.NullMarked;
