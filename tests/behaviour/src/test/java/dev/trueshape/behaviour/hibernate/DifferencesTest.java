package dev.trueshape.behaviour.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Compilation;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each deliberate difference from Hibernate Validator, as docs/constraints.md lists them. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class DifferencesTest {
  private static void assertOnlyWeReport(Object instance, String... components) {
    assertWithMessage("Hibernate on %s", instance).that(Judges.hibernate(instance)).isEmpty();
    assertWithMessage("Trueshape on %s", instance)
        .that(Judges.trueshape(instance))
        .isEqualTo(List.of(components));
  }

  private static void assertOnlyHibernateReports(Object instance, String... components) {
    assertWithMessage("Trueshape on %s", instance).that(Judges.trueshape(instance)).isEmpty();
    assertWithMessage("Hibernate on %s", instance)
        .that(Judges.hibernate(instance))
        .isEqualTo(List.of(components));
  }

  @Validated
  record Name(@Size(max = 3) String text) {}

  @Validated
  record Person(Name name) {}

  @Test
  void nullIsRefusedUnlessItIsAllowed() {
    assertOnlyWeReport(new Name(null), "text");
  }

  @Test
  void nestedRecordsAreCheckedWithoutValid() {
    assertOnlyWeReport(new Person(new Name("long")), "name");
  }

  @Validated
  record Maybe(Optional<@NotBlank String> blank, Optional<@NotNull String> never) {}

  @Test
  void constraintsDoNotSeeAnEmptyOptional() {
    assertOnlyHibernateReports(new Maybe(Optional.empty(), Optional.empty()), "blank", "never");
  }

  @Validated
  record Reading(@Positive double value) {}

  @Test
  void numbersAreFinite() {
    assertOnlyWeReport(new Reading(Double.POSITIVE_INFINITY), "value");
  }

  @Validated
  record Share(@DecimalMax("0.1") float part) {}

  @Test
  void aFloatIsTheDecimalItPrintsAs() {
    assertOnlyHibernateReports(new Share(0.1f), "part");
  }

  @Validated
  record Zero(@Min(0) double min, @PositiveOrZero double sign) {}

  @Test
  void negativeZeroIsZero() {
    assertOnlyHibernateReports(new Zero(-0.0, -0.0), "min", "sign");
  }

  @Validated
  record Mail(@Email String address) {}

  @Test
  void anEmailIsAnRfc5321Mailbox() {
    for (String address :
        List.of(
            "",
            "zoë@example.org",
            "a@bücher.example",
            "a@b_c.org",
            "a@[999.0.0.1]",
            "a.\"b\"@example.org")) {
      assertOnlyWeReport(new Mail(address), "address");
    }
  }

  @Validated
  record Deadline(
      @FutureOrPresent OffsetDateTime offset,
      @FutureOrPresent ZonedDateTime zoned,
      @FutureOrPresent OffsetTime time) {}

  @Test
  void thePresentIsThePresentUnderAnyOffset() {
    OffsetDateTime now =
        OffsetDateTime.now(Judges.CLOCK).withOffsetSameInstant(ZoneOffset.ofHoursMinutes(1, 45));
    assertOnlyHibernateReports(
        new Deadline(now, now.toZonedDateTime(), now.toOffsetTime()), "offset", "time", "zoned");
  }

  @Validated
  record Pin(@Size(max = 2) @Pattern(regexp = "\\d*") String digits) {}

  @Test
  void aPatternIsNotTriedOnTextThatIsTooLong() {
    assertThat(Judges.hibernate(new Pin("abc"))).containsExactly("digits", "digits");
    assertThat(Judges.trueshape(new Pin("abc"))).containsExactly("digits");
  }

  @Validated
  record Span(@Min(0) int from, int to) {
    @AssertTrue
    boolean isOrdered() {
      return from <= to;
    }
  }

  @Test
  void anAssertionWaitsForValidComponents() {
    assertThat(Judges.hibernate(new Span(-1, -2))).containsExactly("from", "ordered");
    assertThat(Judges.trueshape(new Span(-1, -2))).containsExactly("from");
  }

  @Validated
  record Copies(@Email String[] addresses) {}

  @Test
  void aConstraintThatDoesNotFitAnArrayAppliesToItsElements() {
    Copies copies = new Copies(new String[] {"nonsense"});
    assertThrows(jakarta.validation.UnexpectedTypeException.class, () -> Judges.hibernate(copies));
    assertThat(Judges.trueshape(copies)).containsExactly("addresses");
  }

  @Validated
  record Id(@org.hibernate.validator.constraints.UUID String text) {}

  @Test
  void aUuidHasAsciiDigitsInWholeGroups() {
    assertOnlyWeReport(new Id("٣0000000-0000-4000-8000-000000000000"), "text");
    assertOnlyWeReport(new Id("00000000-0000-4000-8000-00000000000-"), "text");
  }

  @Validated
  record Labels(
      @CustomConstraints.Even List<@NotBlank String> all,
      Optional<@CustomConstraints.Prefixed(value = "", refusesNull = true) String> first) {}

  @Test
  void aValidatorClassWaitsForValidItemsAndSeesNoEmptyOptional() {
    Labels labels = new Labels(List.of(""), Optional.empty());
    assertThat(Judges.hibernate(labels)).containsExactly("all", "all", "first");
    assertThat(Judges.trueshape(labels)).containsExactly("all");
  }

  @Test
  void whatCannotBeEnforcedFailsTheBuild(@TempDir Path folder) throws IOException {
    List<String> components =
        List.of(
            "@Min(1) String text",
            "@Positive String text",
            "@Size(max = 1) CharSequence text",
            "@Min(1) Number number",
            "@Past Calendar date",
            "@Past java.time.chrono.JapaneseDate date",
            "@NotNull(groups = Runnable.class) String text",
            "@org.hibernate.validator.constraints.ISBN String text");
    String records =
        IntStream.range(0, components.size())
            .mapToObj(i -> "@Validated record R" + i + "(" + components.get(i) + ") {}\n")
            .collect(joining());
    String errors = String.join("\n", Compilation.of(folder, records).errors());
    for (int i = 0; i < components.size(); i++) {
      assertWithMessage(components.get(i))
          .that(errors)
          .containsMatch("\\[Trueshape:\\w+\\] Table\\.R" + i + "\\.");
    }
  }
}
