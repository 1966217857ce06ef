package dev.trueshape.benchmarks.contenders;

import dev.trueshape.benchmarks.model.Order;
import io.avaje.jsonb.JsonType;
import io.avaje.jsonb.Jsonb;
import io.avaje.validation.Validator;
import java.util.Set;

/** avaje-jsonb and avaje-validator. Each method returns the value, or the set of violations. */
public final class Avaje {
  private static final JsonType<Order> ORDER = Jsonb.builder().build().type(Order.class);
  private static final Validator VALIDATOR = Validator.builder().build();

  private Avaje() {}

  /** Reads and checks an order. */
  public static Object order(byte[] json) {
    return validate(ORDER.fromJson(json));
  }

  /** Checks an instance. */
  public static Object validate(Object order) {
    Set<?> violations = VALIDATOR.check(order);
    return violations.isEmpty() ? order : violations;
  }
}
