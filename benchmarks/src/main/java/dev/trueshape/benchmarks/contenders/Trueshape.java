package dev.trueshape.benchmarks.contenders;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.benchmarks.model.GeometryValidator;
import dev.trueshape.benchmarks.model.OrderValidator;

/** The generated validators. Each method returns the value, or the list of violations. */
public final class Trueshape {
  private Trueshape() {}

  /** Reads and checks an order. */
  public static Object order(byte[] json) {
    return outcome(OrderValidator.INSTANCE.validateJson(json));
  }

  /** Reads and checks an array of orders. */
  public static Object orders(byte[] json) {
    return outcome(listOf(OrderValidator.INSTANCE, json));
  }

  /** Reads and checks an array of geometries. */
  public static Object geometries(byte[] json) {
    return outcome(listOf(GeometryValidator.INSTANCE, json));
  }

  /** Checks an order that is a tree or an instance. */
  public static Object validate(Object order) {
    return outcome(OrderValidator.INSTANCE.validate(order));
  }

  private static ValidationResult<?> listOf(Validator<?> item, byte[] json) {
    return Validators.listOf(item).validateJson(json);
  }

  private static Object outcome(ValidationResult<?> result) {
    return result instanceof ValidationResult.Valid<?> valid ? valid.value() : result.violations();
  }
}
