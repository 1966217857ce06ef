package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.behaviour.support.SchemaOracle;
import jakarta.validation.constraints.Past;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;

/** Dates and times in patterns of the user's own. */
class DatePatternsTest {
  @Brand
  record Day(@DatePattern("dd.MM.yyyy") @Past LocalDate value) {}

  @Test
  void aPatternIsReadStrictly() {
    cases(Day.class)
        .rows(
            """
            "29.02.2020" => = Day[value=2020-02-29]
            "29.02.2019" => :format
            "31.04.2019" => :format
            "1.2.2019" => :format
            "01.02.19" => :format
            "01.02.0000" => :format
            "01.02.2019 " => :format
            "2019-02-01" => :format
            "01.02.2999" => :too_late
            20190201 => :type""")
        .tree(LocalDate.EPOCH, "ok");
    Violation violation = only(validatorOf(Day.class).validate("x"));
    assertThat(violation.message())
        .isEqualTo("Value must be a date or time in the form dd.MM.yyyy");
    assertThat(new SchemaOracle(validatorOf(Day.class)).accepts("\"2019-02-01\"")).isFalse();
  }

  @Tuple
  record All(
      @DatePattern("yyyyMMdd'T'HHmmss'Z'") Instant basic,
      @DatePattern("EEE, d MMM uuuu HH:mm:ss xx") Instant mail,
      @DatePattern("yyyy-MM-dd HH:mm[:ss[.SSS]]") LocalDateTime local,
      @DatePattern("h 'o''clock' a") LocalTime time,
      @DatePattern("HHmmX") OffsetTime offsetTime,
      @DatePattern("yyyy/DDD HH XXX") OffsetDateTime offset,
      @DatePattern("dd.MM.yyyy HH:mm VV") ZonedDateTime zoned,
      @DatePattern("(yyyy)") Year year,
      @DatePattern("MM/yy") YearMonth expiry,
      @DatePattern("MMMM d") MonthDay day) {}

  @Test
  void everyDateAndTimeTakesOne() {
    cases(All.class)
        .rows(
            """
        ["20300131T093000Z","Thu, 31 Jan 2030 10:30:00 +0100","2030-01-31 09:30","5 o'clock PM","0930+01","2030/031 09 Z","31.01.2030 09:30 Europe/Paris","(2030)","01/30","January 31"] => = \
        All[basic=2030-01-31T09:30:00Z, mail=2030-01-31T09:30:00Z, local=2030-01-31T09:30, time=17:00, offsetTime=09:30+01:00, offset=2030-01-31T09:00Z, \
        zoned=2030-01-31T09:30+01:00[Europe/Paris], year=2030, expiry=2030-01, day=--01-31]""");
  }

  @Brand
  record Stamp(@DatePattern("dd.MM.yy HH:mm") LocalDateTime value) {}

  @Test
  void writingDropsWhatIsFinerButNeverChangesTheYear() {
    Validator<Stamp> stamps = validatorOf(Stamp.class);
    assertThat(stamps.toJson(new Stamp(LocalDateTime.of(2030, 1, 31, 9, 30, 59, 1))))
        .isEqualTo("\"31.01.30 09:30\"");
    Stamp old = new Stamp(LocalDateTime.of(1985, 1, 31, 9, 30));
    assertThat(
            codes(assertThrows(ValidationException.class, () -> stamps.toJson(old)).violations()))
        .isEqualTo(":type");
  }
}
