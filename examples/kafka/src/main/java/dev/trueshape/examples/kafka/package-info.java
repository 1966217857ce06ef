/** A Kafka Streams application that sorts order events into clean ones and dead letters. */
@NullMarked
package dev.trueshape.examples.kafka;

import org.jspecify.annotations.NullMarked;
