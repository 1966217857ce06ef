package dev.trueshape.behaviour.hibernate;

import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.ValidationOptions;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Hibernate Validator and Trueshape, asked about the same instance at the same moment. */
final class Judges {
  /** Half past midnight in the clock's zone, so that its date is not the one in UTC. */
  static final Clock CLOCK =
      Clock.fixed(Instant.parse("2030-06-30T22:30:00Z"), ZoneOffset.ofHours(2));

  private static final ValidatorFactory HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .clockProvider(() -> CLOCK)
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory();

  private Judges() {}

  /** Returns the component of each violation that Hibernate Validator finds, sorted. */
  static List<String> hibernate(Object instance) {
    return HIBERNATE.getValidator().validate(instance).stream()
        .map(violation -> violation.getPropertyPath().iterator().next().getName())
        .sorted()
        .toList();
  }

  /** Returns the component of each violation that the generated validator finds, sorted. */
  static List<String> trueshape(Object instance) {
    return validatorOf(instance.getClass())
        .with(ValidationOptions.defaults().withClock(CLOCK))
        .validate(instance)
        .violations()
        .stream()
        .map(violation -> violation.field().replaceFirst("[.\\[].*", ""))
        .sorted()
        .toList();
  }
}
