package dev.trueshape.benchmarks.contenders;

import dev.trueshape.benchmarks.model.Order;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Set;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Jackson and Hibernate Validator. Each method returns the value, or the set of violations. */
public final class JacksonHibernate {
  private static final JsonMapper MAPPER = JsonMapper.builder().build();
  private static final ObjectReader ORDER = MAPPER.readerFor(Order.class);
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  private JacksonHibernate() {}

  /** Reads and checks an order. */
  public static Object order(byte[] json) {
    return validate(ORDER.readValue(json));
  }

  /** Converts and checks an order that is a tree. */
  public static Object tree(Object order) {
    return validate(MAPPER.convertValue(order, Order.class));
  }

  /** Checks an instance. */
  public static Object validate(Object order) {
    Set<?> violations = VALIDATOR.validate(order);
    return violations.isEmpty() ? order : violations;
  }
}
