package dev.trueshape.behaviour.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.trueshape.behaviour.support.Compilation;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every constraint of Jakarta's, of Hibernate's and with a validator class, on every type it
 * applies to, judged by Hibernate Validator and by us on the same seeded instances. Where the two
 * are meant to differ, see {@link DifferencesTest}.
 */
class AgreementTest {
  private static final int INSTANCES = 200;

  private static final String NUMBERS =
      "byte;Byte;short;Short;int;Integer;long;Long;BigInteger;BigDecimal;float;Float;double;Double;OptionalInt;OptionalLong;OptionalDouble;List<@ Integer>;Optional<@ BigDecimal>";
  private static final String NUMBERS_AND_TEXT = NUMBERS + ";String";
  private static final String TEXT =
      "String;List<@ String>;Map<String, @ String>;Optional<@ String>";
  private static final String SIZED =
      TEXT
          + ";List<Long>;Set<Long>;Collection<Long>;Map<String, Long>;String[];boolean[];byte[];char[];short[];int[];long[];float[];double[]";
  private static final String MOMENTS =
      "Date;Instant;LocalDate;LocalTime;LocalDateTime;Year;YearMonth;MonthDay;OffsetTime;OffsetDateTime;ZonedDateTime;List<@ Instant>";
  private static final String BOOLEANS = "boolean;Boolean;List<@ Boolean>";
  private static final String REFERENCES =
      "String;Boolean;Character;Integer;Double;BigDecimal;UUID;Instant;Object;List<Long>;Map<String, Long>;int[];byte[];List<@ String>";

  /** A constraint and its types. It stands at a type's {@code @}, or else on the component. */
  private record Row(String constraint, String types) {
    String source(int index) {
      List<String> components = new ArrayList<>();
      for (String type : types.split(";", -1)) {
        components.add(
            (type.contains("@") ? type.replace("@", constraint) : constraint + " " + type)
                + " c"
                + components.size());
      }
      return "@Validated(nullableByDefault = true) public record R%d(%s) {}\n"
          .formatted(index, String.join(", ", components));
    }
  }

  private static final List<Row> TABLE =
      List.of(
          new Row("@AssertFalse", BOOLEANS),
          new Row("@AssertTrue", BOOLEANS),
          new Row("@DecimalMax(\"2.5\")", NUMBERS_AND_TEXT),
          new Row("@DecimalMax(value = \"-3\", inclusive = false)", NUMBERS_AND_TEXT),
          new Row("@DecimalMin(\"-1.25\")", NUMBERS_AND_TEXT),
          new Row("@DecimalMin(value = \"1e2\", inclusive = false)", NUMBERS_AND_TEXT),
          new Row("@Digits(integer = 2, fraction = 1)", NUMBERS_AND_TEXT),
          new Row("@Digits(integer = 1, fraction = 0)", NUMBERS_AND_TEXT),
          new Row("@Email", TEXT),
          new Row("@Email(regexp = \".*com\", flags = Pattern.Flag.CASE_INSENSITIVE)", TEXT),
          new Row("@Future", MOMENTS),
          new Row("@FutureOrPresent", MOMENTS),
          new Row("@Max(99)", NUMBERS),
          new Row("@Min(-3)", NUMBERS),
          new Row("@Negative", NUMBERS),
          new Row("@NegativeOrZero", NUMBERS),
          new Row("@NotBlank", TEXT),
          new Row("@NotEmpty", SIZED),
          new Row("@NotNull", REFERENCES),
          new Row("@Null", REFERENCES),
          new Row("@Past", MOMENTS),
          new Row("@PastOrPresent", MOMENTS),
          new Row("@Pattern(regexp = \"[a-c]+|-?\\\\d*\")", TEXT),
          new Row(
              "@Pattern(regexp = \"a.?b\", flags = {Pattern.Flag.DOTALL, Pattern.Flag.CASE_INSENSITIVE})",
              TEXT),
          new Row("@Positive", NUMBERS),
          new Row("@PositiveOrZero", NUMBERS),
          new Row("@Size(min = 2, max = 3)", SIZED));

  private static final String HIBERNATE = "@org.hibernate.validator.constraints.";
  private static final String OWN = "@" + CustomConstraints.class.getName() + ".";

  private static final List<Row> OTHERS =
      List.of(
          new Row(HIBERNATE + "Length(min = 1, max = 2)", TEXT),
          new Row(HIBERNATE + "CodePointLength(min = 1, max = 1)", TEXT),
          new Row(
              HIBERNATE
                  + "CodePointLength(max = 1, normalizationStrategy = "
                  + HIBERNATE.substring(1)
                  + "CodePointLength.NormalizationStrategy.NFD)",
              TEXT),
          new Row(HIBERNATE + "Range(min = -3, max = 99)", NUMBERS_AND_TEXT),
          new Row(HIBERNATE + "URL", TEXT),
          new Row(HIBERNATE + "URL(protocol = \"https\", host = \"a.invalid\", port = 8443)", TEXT),
          new Row(
              HIBERNATE + "URL(regexp = \"HTTP.*\", flags = Pattern.Flag.CASE_INSENSITIVE)", TEXT),
          new Row(HIBERNATE + "UUID", TEXT),
          new Row(
              HIBERNATE
                  + "UUID(allowEmpty = true, allowNil = false, version = {4, 7, 12}, variant = 1, letterCase = "
                  + HIBERNATE.substring(1)
                  + "UUID.LetterCase.INSENSITIVE)",
              TEXT),
          new Row(
              HIBERNATE
                  + "UUID(letterCase = "
                  + HIBERNATE.substring(1)
                  + "UUID.LetterCase.UPPER_CASE)",
              TEXT),
          new Row(HIBERNATE + "UniqueElements", "List<Boolean>;Collection<Byte>"),
          new Row(HIBERNATE + "CreditCardNumber", TEXT),
          new Row(HIBERNATE + "CreditCardNumber(ignoreNonDigitCharacters = true)", TEXT),
          new Row(
              HIBERNATE + "time.DurationMin(minutes = 1, seconds = -60)",
              "Duration;List<@ Duration>"),
          new Row(
              HIBERNATE + "time.DurationMax(millis = 1, nanos = 1, inclusive = false)",
              "Duration;Optional<@ Duration>"),
          new Row(OWN + "Prefixed(\"1\")", TEXT + ";int;Short;BigDecimal;OptionalInt"),
          new Row(
              OWN + "Prefixed(value = \"\", refusesNull = true)", "String;Integer;List<@ String>"),
          new Row(OWN + "Even", "List<Long>;Set<String>;Optional<@ List<Long>>"),
          new Row(OWN + "Code", TEXT),
          new Row(OWN + "Single", TEXT));

  @Test
  void theTableHasAllTwentyTwoConstraints() {
    assertThat(
            TABLE.stream()
                .map(row -> row.constraint().replaceFirst("\\(.*", ""))
                .distinct()
                .toList())
        .hasSize(22);
  }

  @TestFactory
  Stream<DynamicTest> bothFindTheSameViolations(@TempDir Path folder) throws IOException {
    List<Row> rows = Stream.concat(TABLE.stream(), OTHERS.stream()).toList();
    Compilation compilation =
        Compilation.of(
            folder,
            IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).source(i))
                .collect(joining()));
    assertThat(compilation.errors()).isEmpty();
    ClassLoader classes = compilation.classes();
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                dynamicTest(
                    rows.get(i).constraint(),
                    () -> compare(rows.get(i), classes.loadClass("Table$R" + i))));
  }

  private static void compare(Row row, Class<?> type) throws ReflectiveOperationException {
    RandomValues values =
        new RandomValues(new Random(row.constraint().hashCode()), row.constraint());
    RecordComponent[] components = type.getRecordComponents();
    Set<String> failed = new HashSet<>();
    Set<String> passed = new HashSet<>();
    for (int i = 0; i < INSTANCES; i++) {
      Object[] arguments =
          Stream.of(components).map(component -> values.of(component.getGenericType())).toArray();
      Object instance = type.getConstructors()[0].newInstance(arguments);
      List<String> expected = Judges.hibernate(instance);
      // Each repeat is a violation of its own, at the item.
      List<String> found =
          row.constraint().endsWith("UniqueElements")
              ? Judges.trueshape(instance).stream().distinct().toList()
              : Judges.trueshape(instance);
      assertWithMessage("%s", instance).that(found).isEqualTo(expected);
      for (RecordComponent component : components) {
        (expected.contains(component.getName()) ? failed : passed).add(component.getName());
      }
    }
    assertWithMessage("the components seen to fail").that(failed).hasSize(components.length);
    assertWithMessage("the components seen to pass").that(passed).hasSize(components.length);
  }
}
