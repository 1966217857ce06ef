package dev.trueshape.behaviour.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.messages;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.hibernate.CustomConstraints.Code;
import dev.trueshape.behaviour.hibernate.CustomConstraints.Even;
import dev.trueshape.behaviour.hibernate.CustomConstraints.Prefixed;
import dev.trueshape.behaviour.hibernate.CustomConstraints.Scripted;
import dev.trueshape.behaviour.hibernate.CustomConstraints.Single;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * What {@code ConstraintValidator} classes see, report and cost. {@link AgreementTest} has their
 * verdicts.
 */
class CustomValidatorsTest {
  @Validated
  record Parcel(
      @Size(max = 3) @Prefixed("P") String id,
      @Nullable @Prefixed(value = "N", refusesNull = true) String note,
      @Default("[]") @Even List<@Prefixed("T") String> tags,
      @Default("7") @Prefixed("1") int weight) {}

  @Test
  void aValidatorSeesAValueThatIsWholeAndNullsAndAbsentKeys() {
    cases(Parcel.class)
        .rows(
            """
        {"id":"P","note":"N","tags":["T","T"],"weight":1}    => ok
        {"id":"long","note":null,"weight":1}                 => id:too_long, id:check, note:check
        {"id":"P"}                                           => note:check, weight:check
        {"id":1,"note":"N","tags":["x"],"weight":9999999999} => id:type, tags[0]:check, weight:too_large
        {"note":"N","tags":["T"],"weight":1}                 => id:required, tags:check
        """)
        .instance(
            new Parcel("long", null, List.of("T"), 2),
            "id:too_long, id:check, note:check, tags:check, weight:check");
  }

  @Validated
  record Codes(@Code(start = "b") String code, @Single String single) {}

  @Test
  void aViolationNamesItsConstraintAndHasItsMessage() {
    List<Violation> violations =
        validatorOf(Codes.class).validate(new Codes("a", "b")).violations();
    assertThat(violations.stream().map(each -> each + " " + each.params()).toList())
        .containsExactly(
            "code: must start with b {constraint=Prefixed}",
            "single: must be a short code {constraint=Single}")
        .inOrder();
    assertThat(messages(validatorOf(Codes.class).validate(new Codes("b", "long"))))
        .containsExactly("must be a short code");
  }

  @Validated(naming = Naming.SNAKE_CASE)
  record Leg(String flightCode) {}

  @Scripted
  @Validated(naming = Naming.SNAKE_CASE)
  record Trip(@Key("until") @Min(0) int lastDay, List<Leg> allLegs) {}

  private static final String TRIP = "{\"until\":1,\"all_legs\":[]}";

  private static <T> Validator<T> scripted(
      Class<T> type, Predicate<ConstraintValidatorContext> script) {
    return validatorOf(type)
        .with(ValidationOptions.defaults().withInstances(unused -> new Scripted.Rule(script)));
  }

  private static String reportOf(Consumer<ConstraintValidatorContext> script) {
    Validator<Trip> validator =
        scripted(
            Trip.class,
            context -> {
              script.accept(context);
              return false;
            });
    assertThat(validator.validate(new Trip(1, List.of()))).isEqualTo(validator.validateJson(TRIP));
    return validator.validateJson(TRIP).toString();
  }

  @Test
  void theContextReplacesTheMessageAndNamesPropertiesByTheirKeys() {
    assertThat(reportOf(context -> {})).isEqualTo("fails 1, 2");
    assertThat(
            reportOf(
                context -> {
                  context.disableDefaultConstraintViolation();
                  context
                      .buildConstraintViolationWithTemplate(
                          context.getDefaultConstraintMessageTemplate())
                      .addPropertyNode("lastDay")
                      .addConstraintViolation()
                      .buildConstraintViolationWithTemplate("one of {sizes}")
                      .addPropertyNode("allLegs")
                      .addPropertyNode("flightCode")
                      .inIterable()
                      .atIndex(2)
                      .addConstraintViolation()
                      .buildConstraintViolationWithTemplate("b")
                      .addPropertyNode("allLegs[0].flightCode")
                      .addConstraintViolation()
                      .buildConstraintViolationWithTemplate("c")
                      .addPropertyNode("noSuch")
                      .addBeanNode()
                      .inIterable()
                      .atKey("k")
                      .addConstraintViolation();
                }))
        .isEqualTo(
            "until: fails 1, 2\nall_legs[2].flight_code: one of 1, 2\nall_legs[0].flight_code: b\nnoSuch.k: c");
  }

  @Test
  void inputInATemplateStaysText() {
    for (String input :
        List.of("${1+1}", "{sizes}", "{jakarta.validation.constraints.Size.message}", "\\{")) {
      assertThat(
              reportOf(
                  context ->
                      context
                          .buildConstraintViolationWithTemplate("no " + input)
                          .addConstraintViolation()))
          .isEqualTo("fails 1, 2\nno " + input);
    }
  }

  @Test
  void hibernatesOwnContextGivesParametersThatAreNotFilledInTurn() {
    assertThat(
            reportOf(
                context ->
                    context
                        .unwrap(HibernateConstraintValidatorContext.class)
                        .addMessageParameter("sizes", "{message}")))
        .isEqualTo("fails {message}");
  }

  @Test
  void theContextHasTheClockOfTheOptions() {
    ValidationOptions options =
        ValidationOptions.defaults()
            .withClock(Judges.CLOCK)
            .withInstances(
                type ->
                    new Scripted.Rule(
                        context -> context.getClockProvider().getClock().equals(Judges.CLOCK)));
    assertThat(codes(validatorOf(Trip.class).with(options).validateJson(TRIP))).isEqualTo("ok");
  }

  @Test
  void oneOnARecordRunsOnceThatIsBuiltAndOnceForAWrite() {
    AtomicInteger calls = new AtomicInteger();
    Validator<Trip> validator = scripted(Trip.class, context -> calls.incrementAndGet() > 0);
    assertThat(codes(validator.validateJson("{\"until\":-1,\"all_legs\":[]}")))
        .isEqualTo("until:too_small");
    assertThat(calls.get()).isEqualTo(0);
    assertThat(validator.toJson(new Trip(1, List.of()))).isEqualTo(TRIP);
    assertThat(calls.get()).isEqualTo(1);
    assertThat(
            validatorOf(Trip.class)
                .with(ValidationOptions.defaults().withCheckedWrites(false))
                .toJson(new Trip(1, List.of())))
        .isEqualTo(TRIP);
  }

  @Scripted
  @Validated
  sealed interface Event {
    record Started(int at) implements Event {}
  }

  @Scripted
  @Brand
  record Pin(String digits) {}

  @Test
  void oneOnAUnionIsOnEachVariantAndOneOnABrandReportsAtItsValue() {
    assertThat(
            codes(
                scripted(Event.class, context -> false)
                    .validateJson("{\"type\":\"Started\",\"at\":1}")))
        .isEqualTo(":check");
    assertThat(
            codes(
                scripted(
                        Pin.class,
                        context -> {
                          context.disableDefaultConstraintViolation();
                          context
                              .buildConstraintViolationWithTemplate("no")
                              .addPropertyNode("digits")
                              .addConstraintViolation();
                          return false;
                        })
                    .validate("1", "pin")))
        .isEqualTo("pin:check");
  }

  @Test
  void aContainerIsAskedOnceForEachUseAndMayLeaveAClassToItsConstructor() {
    List<Class<?>> asked = new ArrayList<>();
    ValidationOptions options =
        ValidationOptions.defaults()
            .withInstances(
                type -> {
                  asked.add(type);
                  return null;
                });
    for (int depth = 5; depth < 8; depth++) {
      assertThat(
              codes(
                  validatorOf(Codes.class)
                      .with(options.withMaxDepth(depth))
                      .validate(new Codes("b", "a"))))
          .isEqualTo("ok");
    }
    assertThat(asked).containsExactly(Prefixed.OfText.class, Prefixed.OfText.class);
  }

  @Test
  void aValidatorThatThrowsIsABugInEveryKindOfCall() {
    RuntimeException bug = new IllegalArgumentException("bug");
    Validator<Trip> validator =
        scripted(
            Trip.class,
            context -> {
              throw bug;
            });
    List<Executable> calls =
        List.of(
            () -> validator.validateJson(TRIP),
            () -> validator.validate(new Trip(1, List.of())),
            () -> validator.toJson(new Trip(1, List.of())),
            () ->
                assertThat(
                        validator
                            .validateJsonLines(new ByteArrayInputStream(TRIP.getBytes(UTF_8)))
                            .toList())
                    .isEmpty(),
            () ->
                Validators.string()
                    .refine(json -> validator.validateJson(json).ok(), "no")
                    .validate(TRIP));
    for (Executable call : calls) {
      IllegalStateException thrown = assertThrows(IllegalStateException.class, call);
      assertThat(thrown)
          .hasMessageThat()
          .isEqualTo(Scripted.Rule.class.getName() + ", the validator of @Scripted, threw");
      assertThat(thrown).hasCauseThat().isSameInstanceAs(bug);
    }
  }

  @Test
  void aClassThatCannotBeMadeOrThatSaysNothingNeverPasses() {
    List<Validator<Trip>> broken =
        List.of(
            validatorOf(Trip.class),
            validatorOf(Trip.class)
                .with(ValidationOptions.defaults().withInstances(type -> "another class")),
            scripted(
                Trip.class,
                context -> {
                  context.disableDefaultConstraintViolation();
                  return false;
                }));
    for (Validator<Trip> validator : broken) {
      assertThat(assertThrows(IllegalStateException.class, () -> validator.validateJson(TRIP)))
          .hasMessageThat()
          .contains(Scripted.Rule.class.getName());
    }
  }

  @Constraint(validatedBy = Remembering.class)
  @Retention(RetentionPolicy.RUNTIME)
  @interface Rich {
    long big() default 0;

    float[] parts() default {};

    char letter() default 'a';

    byte small() default 0;

    Class<? extends Enum<?>> type() default DayOfWeek.class;

    Month[] months() default {};

    Size size() default @Size;
  }

  private static final class Remembering implements ConstraintValidator<Rich, Object> {
    private static Annotation given;

    @Override
    @SuppressWarnings("StaticAssignmentInConstructor")
    public void initialize(Rich annotation) {
      given = annotation;
    }

    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      return true;
    }
  }

  @Validated
  record Holder(
      @Rich(
              big = Long.MIN_VALUE,
              parts = Float.NaN,
              letter = '\'',
              small = -1,
              type = Month.class,
              months = Month.MAY,
              size = @Size(max = 2))
          String value) {}

  @Test
  void evenAPrivateClassIsInitializedWithAnAnnotationThatEqualsTheOneInTheSource()
      throws NoSuchFieldException {
    assertThat(codes(validatorOf(Holder.class).validate(new Holder("")))).isEqualTo("ok");
    Annotation real = Holder.class.getDeclaredField("value").getAnnotation(Rich.class);
    assertThat(Remembering.given).isEqualTo(real);
    assertThat(real).isEqualTo(Remembering.given);
    assertThat(Remembering.given.hashCode()).isEqualTo(real.hashCode());
  }
}
