package dev.trueshape.behaviour.constraints;

import static dev.trueshape.behaviour.support.Cases.cases;

import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Bounds, signs, digits and steps. */
class NumericConstraintsTest {
  @Validated
  record Bounded(
      @Min(-2) @Max(2) int whole,
      @Min(1) @Max(9007199254740993L) long big,
      @Min(0) @Max(1) double real,
      @Max(0) BigDecimal exact) {}

  @Test
  void boundsAreInclusiveAndExact() {
    cases(Bounded.class)
        .rowsAndInstances(
            Bounded.class,
            """
        {"whole":-2,"big":9007199254740993,"real":0,"exact":0.000} => ok
        {"whole":2,"big":1,"real":1,"exact":-1e50} => ok
        {"whole":-3,"big":0,"real":-1e-300,"exact":0} => whole:too_small, big:too_small, real:too_small
        {"whole":3,"big":9007199254740994,"real":1.0000000000000002,"exact":1e-50} => whole:too_large, big:too_large, real:too_large, exact:too_large
        """);
  }

  @Test
  void aNumberPastItsTypeIsOneViolation() {
    cases(Bounded.class)
        .rows(
            """
        {"whole":3000000000,"big":-10000000000000000000,"real":0,"exact":0} => whole:too_large, big:too_small
        """);
  }

  @Validated
  record Decimal(
      @DecimalMin("0.1") @DecimalMax("0.3") double closed,
      @DecimalMin(value = "0.1", inclusive = false) @DecimalMax(value = "0.3", inclusive = false)
          float open,
      @DecimalMin("0.5") @DecimalMax("2.5") int whole) {}

  @Test
  void aFloatingNumberIsTheDecimalItPrintsAs() {
    cases(Decimal.class)
        .rowsAndInstances(
            Decimal.class,
            """
        {"closed":0.1,"open":0.2,"whole":1} => ok
        {"closed":0.3,"open":0.29999998,"whole":2} => ok
        {"closed":0.09999999999999999,"open":0.1,"whole":0} => closed:too_small, open:too_small, whole:too_small
        {"closed":0.30000000000000004,"open":0.3,"whole":3} => closed:too_large, open:too_large, whole:too_large
        """);
  }

  @Validated
  record Signs(
      @Positive double a,
      @PositiveOrZero double b,
      @Negative BigInteger c,
      @NegativeOrZero Short d) {}

  @Test
  void zeroHasNoSign() {
    cases(Signs.class)
        .rowsAndInstances(
            Signs.class,
            """
        {"a":5e-324,"b":-0.0,"c":-1,"d":0} => ok
        {"a":0,"b":0,"c":0,"d":0} => a:too_small, c:too_large
        {"a":-0.0,"b":-1,"c":1,"d":1} => a:too_small, b:too_small, c:too_large, d:too_large
        """)
        .instance(
            new Signs(Double.NaN, Double.POSITIVE_INFINITY, null, null),
            "a:type, b:type, c:required, d:required");
  }

  @Validated
  record Money(
      @Digits(integer = 3, fraction = 2) BigDecimal exact,
      @Digits(integer = 3, fraction = 2) double real,
      @Digits(integer = 2, fraction = 0) int whole) {}

  @Test
  void digitsCountsBothSidesOfThePoint() {
    cases(Money.class)
        .rowsAndInstances(
            Money.class,
            """
        {"exact":-999.99,"real":999.99,"whole":-99} => ok
        {"exact":0,"real":1e2,"whole":0} => ok
        {"exact":1000,"real":0.001,"whole":100} => exact:digits, real:digits, whole:digits
        {"exact":1e3,"real":1,"whole":1} => exact:digits
        {"exact":1.500,"real":1.500,"whole":1} ~> exact:digits
        """);
  }

  @Validated
  record Steps(
      @MultipleOf("0.1") double real,
      @MultipleOf("0.05") float single,
      @MultipleOf("15") long whole,
      @MultipleOf("2.5") BigInteger big,
      @MultipleOf("1e-3") BigDecimal exact) {}

  @Test
  void multipleOfIsExactInDecimal() {
    cases(Steps.class)
        .rowsAndInstances(
            Steps.class,
            """
        {"real":0.3,"single":1.15,"whole":-45,"big":5,"exact":1.2340} => ok
        {"real":0,"single":0,"whole":0,"big":0,"exact":1e30} => ok
        {"real":0.30000000000000004,"single":1.16,"whole":44,"big":6,"exact":0.0005} => real:multiple_of, single:multiple_of, whole:multiple_of, big:multiple_of, exact:multiple_of
        """);
  }

  @Validated
  record Several(@Min(10) @MultipleOf("4") @Positive int n) {}

  @Test
  void everyConstraintThatFailsIsReportedInTheOrderWritten() {
    cases(Several.class)
        .rowsAndInstances(
            Several.class,
            """
        {"n":-1} => n:too_small, n:multiple_of, n:too_small
        """);
  }

  @Validated
  record Spelt(@DecimalMin("1.5") @Digits(integer = 2, fraction = 1) String amount) {}

  @Test
  void textMaySpellANumber() {
    cases(Spelt.class)
        .rowsAndInstances(
            Spelt.class,
            """
        {"amount":"1.5"} => ok
        {"amount":"1.25"} ~> amount:too_small, amount:digits
        {"amount":"two"} ~> amount:too_small, amount:digits
        """);
  }
}
