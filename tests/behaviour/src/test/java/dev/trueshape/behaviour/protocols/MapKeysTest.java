package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Using;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Past;
import java.io.File;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Any type that travels as text, as the key of a map. */
class MapKeysTest {
  @Brand
  record Language(Locale locale) {}

  @Brand
  record Day(@DatePattern("dd.MM.yyyy") LocalDate date) {}

  static final class Files {
    static final Validator<File> INSTANCE =
        Validators.string()
            .refine(text -> !text.isEmpty(), "Value must be a path")
            .convert(File.class, File::new, File::getPath);
  }

  static final class Months {
    static final Validator<Month> INSTANCE =
        Validators.int32().convert(Month.class, Month::of, Month::getValue);
  }

  @Brand
  record Upload(@Using(Files.class) File file) {}

  @Validated(nullableByDefault = true, nullIsAbsent = true)
  record Maps(
      Map<@Past LocalDate, @Min(0) Integer> dates,
      Map<LocalTime, @Min(0) Integer> times,
      Map<Language, @Min(0) Integer> languages,
      Map<Day, @Min(0) Integer> days,
      Map<@Using(Files.class) File, @Min(0) Integer> files,
      Map<Upload, @Min(0) Integer> uploads,
      Map<@Using(Months.class) Month, @Min(0) Integer> months,
      Map<@As(WireFormat.TEXT) BigDecimal, @Min(0) Integer> prices,
      Map<Character, @Min(0) Integer> letters) {}

  private static Maps allWith(int value) {
    return new Maps(
        Map.of(LocalDate.EPOCH, value),
        Map.of(LocalTime.NOON, value),
        Map.of(new Language(Locale.UK), value),
        Map.of(new Day(LocalDate.EPOCH), value),
        Map.of(new File("a"), value),
        Map.of(new Upload(new File("b")), value),
        Map.of(Month.MAY, value),
        Map.of(new BigDecimal("0.00000001"), value),
        Map.of('x', value));
  }

  private static final String WRITTEN =
      """
      {"dates":{"1970-01-01":1},"times":{"12:00:00":1},"languages":{"en-GB":1},"days":{"01.01.1970":1},"files":{"a":1},\
      "uploads":{"b":1},"months":{"5":1},"prices":{"0.00000001":1},"letters":{"x":1}}""";

  @Test
  void aKeyIsItsText() {
    cases(Maps.class)
        .writes(allWith(1), WRITTEN)
        .rows(
            """
            {"days":{"1970-01-01":1},"files":{"":1}} => days.1970-01-01:format, files[""]:check
            {"months":{"13":1}} => months.13:check
            {"months":{"May":1}} => months.May:type
            {"letters":{"xy":1}} => letters.xy:type""");
    assertThat(
            codes(
                validatorOf(Maps.class).validateJson("{\"dates\":{\"soon\":1,\"2999-01-01\":-1}}")))
        .isEqualTo("dates.soon:format, dates.2999-01-01:too_late, dates.2999-01-01:too_small");
    assertThat(
            codes(
                validatorOf(Maps.class).validateJson("{\"languages\":{\"en-GB\":1,\"en-gb\":1}}")))
        .isEqualTo("languages.en-gb:duplicate_key");
  }

  @Test
  void anInstanceAndATreeReportAtTheKeysOfTheData() {
    Validator<Maps> maps = validatorOf(Maps.class);
    Maps wrong = allWith(-1);
    List<Violation> ofText = maps.validateJson(WRITTEN.replace(":1}", ":-1}")).violations();
    assertThat(ofText).hasSize(9);
    assertThat(maps.validate(wrong).violations()).isEqualTo(ofText);
    assertThat(
            maps.validate(
                    Map.of(
                        "languages",
                        wrong.languages(),
                        "days",
                        wrong.days(),
                        "files",
                        wrong.files()))
                .violations())
        .isEqualTo(ofText.subList(2, 5));
  }

  @Test
  void aMapThatIsLookedUpTakesBrandsOfSuchKeys() {
    RecordComponent[] components = Maps.class.getRecordComponents();
    cases(Validators.forType(components[3].getGenericType()))
        .rows("{\"31.01.2030\":1} => = {Day[date=2030-01-31]=1}");
    cases(Validators.forType(components[5].getGenericType()))
        .rows("{\"a\":1} => = {Upload[file=a]=1}");
  }

  @Test
  void twoKeysWithOneTextAreNotWritten() {
    Validator<Stamps> stamps = validatorOf(Stamps.class);
    Stamps alike = new Stamps(Map.of(LocalTime.of(9, 0), 1, LocalTime.of(9, 1), 2));
    assertThat(
            codes(assertThrows(ValidationException.class, () -> stamps.toJson(alike)).violations()))
        .isEqualTo("09:duplicate_key");
  }

  @Brand
  record Stamps(Map<@DatePattern("HH") LocalTime, Integer> byHour) {}
}
