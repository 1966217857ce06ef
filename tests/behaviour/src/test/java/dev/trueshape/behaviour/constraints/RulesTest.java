package dev.trueshape.behaviour.constraints;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Violation;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The user's own rules: checks, constructors and assertions. */
class RulesTest {
  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  record Stay(
      @NotBlank String guestName,
      @Min(1) int firstDay,
      int lastDay,
      Optional<List<@Min(1) Integer>> rooms) {
    @Check(at = "lastDay", code = "order", message = "Value must follow the first day")
    static boolean ordered(int lastDay, int firstDay) {
      return firstDay < lastDay;
    }

    @Check(code = "name")
    static boolean capitalized(String guestName) {
      return Character.isUpperCase(guestName.charAt(0));
    }

    @Check(code = "rooms")
    static boolean fits(Optional<List<Integer>> rooms, int lastDay) {
      return rooms.map(List::size).orElse(0) < lastDay;
    }
  }

  @Test
  void aCheckRunsAsSoonAsItsOwnComponentsAreValid() {
    cases(Stay.class)
        .rows(
            """
        {"guest_name":"A","first_day":1,"last_day":2} => ok
        {"guest_name":"a","first_day":2,"last_day":1,"rooms":[1],"x":0} => last_day:order, guest_name:name, :rooms, x:unknown_key
        {"guest_name":"","first_day":2,"last_day":1} => guest_name:blank, last_day:order
        {"guest_name":"a","first_day":0,"last_day":0,"rooms":[0]} => first_day:too_small, rooms[0]:too_small, guest_name:name
        {"guest_name":"a","first_day":1} => last_day:required, guest_name:name
        {"guest_name":"A","first_day":2,"last_day":1,"last_day":1} => last_day:duplicate_key
        """)
        .instance(
            new Stay("a", 2, 1, Optional.of(List.of(1))), "last_day:order, guest_name:name, :rooms")
        .instance(
            new Stay(null, 2, 1, Optional.of(List.of(0))),
            "guest_name:required, rooms[0]:too_small, last_day:order");
  }

  @Validated
  record Trip(Stay stay, @Nullable String note) {
    @Check(message = "Value must be short")
    static boolean brief(Stay stay) {
      return stay.lastDay() < 10;
    }

    @Check(message = "Value must be given")
    static boolean noted(@Nullable String note) {
      return note != null;
    }
  }

  @Test
  void aComponentThatFailsItsOwnRuleIsNotValidButANullableNullIs() {
    cases(Trip.class)
        .rows(
            """
        {"stay":{"guest_name":"A","first_day":1,"last_day":20}} => stay:check, note:check
        {"stay":{"guest_name":"a","first_day":1,"last_day":20},"note":""} ~> stay.guest_name:name
        """)
        .instance(
            new Trip(new Stay("a", 1, 20, Optional.empty()), null),
            "stay.guest_name:name, note:check");
  }

  static final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Refusal(String text) {
      super(text);
    }
  }

  @Validated
  record Risky(String how, @Min(0) int n) {
    Risky {
      switch (how) {
        case "own" -> throw new IllegalArgumentException("Value must be {min} otherwise");
        case "helper" -> refuse();
        case "bare" -> throw new IllegalArgumentException();
        case "subclass" -> throw new Refusal(how);
        case "state" -> throw new IllegalStateException(how);
        case "error" -> throw new AssertionError(how);
        case "parser" -> n = UUID.fromString(how).version();
        case "enum" -> n = DayOfWeek.valueOf(how).getValue();
        default -> how = how.strip();
      }
    }

    private static void refuse() {
      throw new IllegalArgumentException("From a helper");
    }
  }

  private static Violation thrownBy(String how) {
    Violation violation =
        only(Forms.read(validatorOf(Risky.class), "{\"n\":0,\"how\":\"" + how + "\"}"));
    assertThat(codes(List.of(violation))).isEqualTo(":check");
    assertThat(violation.cause()).isPresent();
    return violation;
  }

  @Test
  void onlyTheRecordsOwnIllegalArgumentExceptionGivesTheMessage() {
    assertThat(thrownBy("own").message()).isEqualTo("Value must be {min} otherwise");
    assertThat(thrownBy("helper").message()).isEqualTo("From a helper");
    for (String how : List.of("bare", "subclass", "state", "error", "parser", "enum")) {
      assertThat(thrownBy(how).message()).isEqualTo("Value must satisfy the rules of its type");
    }
    assertThat(thrownBy("state").cause().orElseThrow()).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theConstructorSeesOnlyValidComponentsAndMayChangeThem() {
    cases(Risky.class)
        .rows(
            """
        {"how":"own","n":-1} => n:too_small
        {"how":" fine ","n":0} => = Risky[how=fine, n=0]
        """);
  }

  @Validated
  record Ratio(int top, int bottom, String digits) {
    @Check(at = "bottom")
    static boolean divides(int top, int bottom) {
      return top % bottom == 0;
    }

    @Check
    static boolean parses(String digits) {
      if (digits.isEmpty()) {
        throw new IllegalArgumentException("Value must have digits");
      }
      return Integer.parseInt(digits) > 0;
    }
  }

  @Test
  void aCheckThatThrowsReportsWhereItWouldHave() {
    cases(Ratio.class)
        .rowsAndInstances(
            Ratio.class,
            """
        {"top":1,"bottom":0,"digits":"hunter2"} => bottom:check, digits:check
        """);
    Violation parser = only(validatorOf(Ratio.class).validate(new Ratio(1, 1, "hunter2")));
    assertThat(parser.message()).doesNotContain("hunter2");
    assertThat(parser.cause().orElseThrow()).isInstanceOf(NumberFormatException.class);
    assertThat(only(validatorOf(Ratio.class).validate(new Ratio(1, 1, ""))).message())
        .isEqualTo("Value must have digits");
  }

  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  record Window(@Min(0) int from, int to) {
    @AssertTrue
    boolean isWellOrdered() {
      return from <= to;
    }

    @AssertFalse(message = "Value must not be empty")
    public boolean getEmpty() {
      return 10 / (to - from) == 0;
    }
  }

  @Test
  void anAssertionRunsOnceTheRecordIsBuilt() {
    cases(Window.class)
        .rowsAndInstances(
            Window.class,
            """
        {"from":0,"to":1} => ok
        {"from":20,"to":0} ~> well_ordered:not_allowed, empty:not_allowed
        {"from":-1,"to":-2} => from:too_small
        {"from":1,"to":1} => empty:check
        """)
        .rows(
            """
        {"from":1,"to":0,"x":1} => well_ordered:not_allowed, x:unknown_key
        """);
  }

  @Validated
  record Tidy(@Trim String text) {
    @Check
    static boolean brief(String text) {
      return text.length() < 2;
    }
  }

  @Test
  void aCheckSeesWhatTheRecordHolds() {
    cases(Tidy.class).rows("{\"text\":\" a \"} => ok").instance(new Tidy(" a "), "text:check");
  }

  @Validated
  record Both(int n) {
    Both {
      if (n < 0) {
        throw new IllegalArgumentException("negative");
      }
    }

    @Check
    static boolean small(int n) {
      return Math.abs(n) < 10;
    }

    @AssertTrue
    boolean isEven() {
      return n % 2 == 0;
    }
  }

  @Test
  void rulesOfEveryKindAgreeBetweenDataAndInstances() {
    cases(Both.class)
        .rowsAndInstances(
            Both.class,
            """
        {"n":11} ~> n:check, even:not_allowed
        {"n":1} ~> even:not_allowed
        """)
        .rows(
            """
        {"n":-11} => n:check, :check
        {"n":-1} => :check
        """);
  }
}
