package dev.trueshape.jackson;

/** A user's own class that happens to have a validator's name. It must not even be initialized. */
final class FindingValidatorsTest_OrderValidator {
  public static final Object INSTANCE = refuse();

  private FindingValidatorsTest_OrderValidator() {}

  private static Object refuse() {
    throw new AssertionError("Taken for a generated validator");
  }
}
