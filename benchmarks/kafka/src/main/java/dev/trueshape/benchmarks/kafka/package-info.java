/** Records a second through a serde: alone, and in Kafka Streams with a real broker. */
@NullMarked
package dev.trueshape.benchmarks.kafka;

import org.jspecify.annotations.NullMarked;
