package dev.trueshape.behaviour.constraints;

import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.ValidationOptions;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Constraints on sizes of containers, on null, on booleans and on time. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class OtherConstraintsTest {
  @Validated
  record Containers(
      @Size(min = 1, max = 2) List<@Min(0) Integer> list,
      @NotEmpty Set<String> set,
      @Size(max = 1) Map<String, @Min(0) Integer> map,
      @Size(min = 2) int[] array,
      @Size(min = 2, max = 2) byte[] bytes) {}

  @Test
  void aContainersOwnConstraintsComeBeforeItsElements() {
    cases(Containers.class)
        .rowsAndInstances(
            Containers.class,
            """
        {"list":[0,0],"set":["a"],"map":{},"array":[1,2],"bytes":"AAA="} => ok
        {"list":[],"set":[],"map":{},"array":[1],"bytes":"AA=="} => list:too_short, set:too_short, array:too_short, bytes:too_short
        {"list":[-1,0,null],"set":["a"],"map":{"a":0,"b":-1},"array":[1,2],"bytes":"AAAA"} => list:too_long, list[0]:too_small, list[2]:required, map:too_long, map.b:too_small, bytes:too_long
        """);
  }

  @Validated
  record OnArrays(
      @Size(max = 2) @Email String[] mails,
      @Positive long[][] grid,
      @NotBlank String[] words,
      String @Size(max = 1) [] explicit,
      List<@Size(max = 1) String[]> inside) {}

  @Test
  void onAnArrayAConstraintAppliesToTheArrayIfItCan() {
    cases(OnArrays.class)
        .rowsAndInstances(
            OnArrays.class,
            """
        {"mails":["someone@example.org"],"grid":[[1]],"words":[],"explicit":["long"],"inside":[["long"]]} => ok
        {"mails":["a@b","c","d@e"],"grid":[[1,0]],"words":[""],"explicit":["a","b"],"inside":[["a","b"]]} => mails:too_long, mails[1]:format, grid[0][1]:too_small, words[0]:blank, explicit:too_long, inside[0]:too_long
        """);
  }

  @Validated
  record Deep(
      Optional<
              @Size(max = 1) Map<
                  @OneOf({"a", "b"}) String,
                  @NotEmpty List<@Size(max = 1) Set<@Format(TextFormat.DATE) String>>>>
          all,
      List<Optional<@MultipleOf("2") Long>> evens) {}

  @Test
  void constraintsWorkAtAnyDepth() {
    cases(Deep.class)
        .rowsAndInstances(
            Deep.class,
            """
        {"all":{"a":[["2030-01-01"]]},"evens":[2,null]} => ok
        {"all":{"c":[]},"evens":[1]} => all.c:not_allowed, all.c:too_short, evens[0]:multiple_of
        {"all":{"a":[[],["x"]],"b":[[]]},"evens":[]} => all:too_long, all.a[1][0]:format
        """);
  }

  @Validated
  record Create(
      @Null Long id,
      @AssertTrue boolean agreed,
      @AssertFalse @Nullable Boolean robot,
      @Null List<@NotBlank String> history) {}

  @Test
  void nullAndTruthAreNotAllowedOtherwise() {
    cases(Create.class)
        .rowsAndInstances(
            Create.class,
            """
        {"agreed":true} => ok
        {"id":null,"agreed":true,"robot":false} => ok
        {"id":1,"agreed":false,"robot":true,"history":[]} => id:not_allowed, agreed:not_allowed, robot:not_allowed, history:not_allowed
        """);
  }

  @Validated
  record Dates(
      @Past Instant before,
      @PastOrPresent LocalDate born,
      @Future OffsetDateTime after,
      @FutureOrPresent YearMonth expires) {}

  @Test
  void timeIsJudgedByTheOptionsClockInItsZone() {
    Clock clock = Clock.fixed(Instant.parse("2030-06-30T23:00:00Z"), ZoneOffset.ofHours(2));
    cases(validatorOf(Dates.class).with(ValidationOptions.defaults().withClock(clock)))
        .rowsAndInstances(
            Dates.class,
            """
        {"before":"2030-06-30T22:59:59.999Z","born":"2030-07-01","after":"2030-06-30T18:00:01-05:00","expires":"2030-07"} => ok
        {"before":"2030-06-30T23:00:00Z","born":"2030-07-02","after":"2030-07-01T08:00:00+09:00","expires":"2030-06"} => before:too_late, born:too_late, after:too_early, expires:too_early
        """);
  }

  @Test
  void theDefaultClockIsTheSystems() {
    cases(Dates.class)
        .rows(
            """
        {"before":"2001-01-01T00:00:00Z","born":"2001-01-01","after":"2999-01-01T00:00:00Z","expires":"2999-01"} => ok
        {"before":"2999-01-01T00:00:00Z","born":"2001-01-01","after":"2001-01-01T00:00:00Z","expires":"2999-01"} => before:too_late, after:too_early
        """);
  }
}
