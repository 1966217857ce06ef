package dev.trueshape.kafka;

import dev.trueshape.Validator;
import java.lang.reflect.Type;

/**
 * The properties that say what a serializer, deserializer or serde is for, where Kafka makes it
 * from its class. Each takes the name of a class, a {@link Type} or a {@link Validator}.
 */
public final class TrueshapeConfig {
  /** The type of keys. */
  public static final String KEY_TYPE = "trueshape.key.type";

  /** The type of values. */
  public static final String VALUE_TYPE = "trueshape.value.type";

  private TrueshapeConfig() {}
}
