package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import dev.trueshape.behaviour.support.SchemaOracle;
import jakarta.validation.constraints.Min;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code Validators.forType} and {@code find}. */
class LookupTest {
  @Validated(className = "LookupTest_Checker")
  record Item(@Min(1) int count) {}

  @Validated
  record Page<T>(List<T> items) {}

  @Validated
  record Cage<T extends Pet>(T pet) {}

  @Validated
  sealed interface Pet {}

  record Cat(int lives) implements Pet {}

  @Brand
  record Id(@Min(1) long value) {}

  @Brand
  record Wrapped<T>(T value) {}

  enum Size {
    @Key("s")
    SMALL,
    LARGE
  }

  record Plain(int count) {}

  record Box<T>(T value) {}

  @Test
  void aValidatedTypeHasItsGeneratedValidator() {
    assertThat(Validators.forType(Item.class)).isSameInstanceAs(LookupTest_Checker.INSTANCE);
    assertThat(Validators.forType(Pet.class)).isSameInstanceAs(LookupTest_PetValidator.INSTANCE);
    assertThat(Validators.find(Cat.class)).hasValue(LookupTest_CatValidator.INSTANCE);
  }

  @Test
  void argumentsAreFoundAtEveryDepth() {
    cases(new TypeOf<Map<String, Page<Optional<Item>[]>>>() {}.validator())
        .rows(
            """
            {"a":{"items":[[{"count":1},null]]}} => ok
            {"a":{"items":[[{"count":0}],3]}}    => a.items[0][0].count:too_small, a.items[1]:type
            """);
  }

  @Test
  void aWildcardIsReadAsItsBound() {
    cases(new TypeOf<List<? extends Item>>() {}.validator()).rows("[{}] => [0].count:required");
    cases(new TypeOf<Page<?>>() {}.validator()).rows("{\"items\":[1,null,{}]} => ok");
    cases(new TypeOf<Cage<?>>() {}.validator()).rows("{\"pet\":{}} => pet.type:missing_tag");
  }

  @SuppressWarnings("ArrayRecordComponent")
  @Validated
  record Everything(
      boolean bool,
      char character,
      byte int8,
      Short int16,
      int int32,
      Long int64,
      float float32,
      Double float64,
      BigInteger whole,
      BigDecimal decimal,
      String string,
      byte[] bytes,
      UUID uuid,
      URI uri,
      Locale locale,
      Currency currency,
      Duration duration,
      Period period,
      ZoneId zone,
      ZoneOffset offset,
      Instant instant,
      LocalDate date,
      LocalTime time,
      LocalDateTime dateTime,
      OffsetTime offsetTime,
      OffsetDateTime offsetDateTime,
      ZonedDateTime zoned,
      Year year,
      YearMonth month,
      MonthDay day,
      Size size,
      Object any,
      int[] ints,
      String[][] grid,
      List<Id> list,
      Set<Integer> set,
      Collection<Size> collection,
      Map<Integer, Item> byNumber,
      Map<Id, Integer> byBrand,
      Map<Size, Integer> byEnum,
      Map<UUID, Integer> byUuid,
      Optional<Size> optional,
      OptionalInt optionalInt,
      OptionalLong optionalLong,
      OptionalDouble optionalDouble) {}

  private static final List<String> VALUES =
      List.of(
          """
          null true 1 -1 1.5 300 70000 3000000000 1e39 1e400 "" "s" "ab" "AQID" "LARGE" "EUR" "de-CH" "PT1H" "P1D" "Europe/Paris" "+01:00" \
          "2030-01-31" "10:15" "2030-01-31T10:15:00" "10:15:00Z" "2030-01-31T10:15:00Z" "2030" "2030-01" "--01-31" \
          "00000000-0000-0000-0000-000000000001" [] [1,1] [0,2] ["s",null] [["a"],[1]] {} {"1":{"count":0}} {"0":1,"2":1,"x":1} {"s":1} {"1":1,"1":2} \
          {"00000000-0000-0000-0000-000000000001":1}"""
              .split(" +", -1));

  @Test
  void aTypeIsReadAsAComponentOfThatTypeIs() {
    for (RecordComponent component : Everything.class.getRecordComponents()) {
      Validator<?> found = Validators.forType(component.getGenericType());
      SchemaOracle schema = new SchemaOracle(found);
      int valid = 0;
      for (String json : VALUES) {
        String name = component.getName();
        List<Violation> expected =
            LookupTest_EverythingValidator.INSTANCE
                .validateJson("{\"" + name + "\":" + json + "}")
                .violations()
                .stream()
                .filter(each -> (each.pointer() + "/").startsWith("/" + name + "/"))
                .toList();
        ValidationResult<?> result = Forms.read(found, json);
        assertWithMessage("%s for %s", json, component)
            .that(result.violations().stream().map(each -> each.under(List.of(name))).toList())
            .isEqualTo(expected);
        if (result.ok()) {
          valid++;
          assertWithMessage("the schema of %s on %s", component, json)
              .that(schema.accepts(json))
              .isTrue();
        }
      }
      assertWithMessage("valid values of %s", component).that(valid).isGreaterThan(0);
    }
  }

  @Test
  void existingValuesAreCheckedUnderTheirNamesInTheData() {
    cases(new TypeOf<Map<Id, Map<Size, Item>>>() {}.validator())
        .writes(Map.of(new Id(2), Map.of(Size.SMALL, new Item(1))), "{\"2\":{\"s\":{\"count\":1}}}")
        .tree(
            Map.of(new Id(0), Map.of(Size.SMALL, new Item(0))), "0:too_small, 0.s.count:too_small");
    cases(new TypeOf<Map<Wrapped<LocalDate>, Integer>>() {}.validator())
        .writes(Map.of(new Wrapped<>(LocalDate.of(2030, 1, 31)), 1), "{\"2030-01-31\":1}");
    cases(Validators.forType(float.class)).instance(Float.NaN, ":type");
    assertThat(codes(Validators.forType(Item[].class).validate(new Item[] {null})))
        .isEqualTo("[0]:required");
  }

  @Test
  void aListASetAndAMapAreUnmodifiable() {
    List<Integer> list =
        new TypeOf<List<Integer>>() {}.validator().validateJson("[1]").orElseThrow();
    Set<Integer> set = new TypeOf<Set<Integer>>() {}.validator().validateJson("[1]").orElseThrow();
    Map<String, Integer> map =
        new TypeOf<Map<String, Integer>>() {}.validator().validateJson("{\"a\":1}").orElseThrow();

    assertThrows(UnsupportedOperationException.class, list::clear);
    assertThrows(UnsupportedOperationException.class, set::clear);
    assertThrows(UnsupportedOperationException.class, map::clear);
  }

  @Test
  void theOtherContainersOfTheJdkAreMadeAsDeclared() {
    assertTravels(new TypeOf<Iterable<Integer>>() {}, "[2,1]", "[2,1]");
    assertTravels(new TypeOf<ArrayList<Integer>>() {}, "[2,1]", "[2,1]");
    assertTravels(new TypeOf<Deque<Integer>>() {}, "[2,1]", "[2,1]");
    assertTravels(new TypeOf<SortedSet<Integer>>() {}, "[2,1]", "[1,2]");
    assertTravels(new TypeOf<EnumSet<Size>>() {}, "[\"LARGE\",\"s\"]", "[\"s\",\"LARGE\"]");
    assertTravels(
        new TypeOf<TreeMap<Integer, Size>>() {},
        "{\"2\":\"s\",\"1\":\"s\"}",
        "{\"1\":\"s\",\"2\":\"s\"}");
    assertTravels(new TypeOf<EnumMap<Size, Integer>>() {}, "{\"s\":1}", "{\"s\":1}");
    assertTravels(new TypeOf<ConcurrentMap<String, Integer>>() {}, "{\"a\":1}", "{\"a\":1}");
  }

  private static <T> void assertTravels(TypeOf<T> type, String json, String written) {
    Validator<T> validator = type.validator();
    T value = validator.validateJson(json).orElseThrow();
    assertThat(value).isInstanceOf((Class<?>) ((ParameterizedType) type.type).getRawType());
    assertThat(validator.validate(value).orElseThrow()).isInstanceOf(value.getClass());
    assertThat(validator.toJson(value)).isEqualTo(written);
  }

  @Test
  void aSortedSetLosesNoItemInSilence() {
    Validator<TreeSet<BigDecimal>> sorted = new TypeOf<TreeSet<BigDecimal>>() {}.validator();

    assertThat(codes(sorted.validateJson("[1.0,1.0]"))).isEqualTo("[1]:duplicate_item");
    assertThat(codes(sorted.validateJson("[1.0,1.00]"))).isEqualTo(":check");
  }

  @Test
  void aTypeThatIsNoneOfOursIsNotFound() {
    assertForeign(Plain.class, "LookupTest$Plain has no validator. Annotate it with @Validated.");
    assertForeign(Thread.class, "java.lang.Thread has no form in data");
    assertForeign(void.class, "has no form in data");
    assertForeign(List.class, "java.util.List is a raw type");
    assertForeign(new TypeOf<List<Plain>>() {}.type, "Plain has no validator");
    assertForeign(new TypeOf<Box<Item>>() {}.type, "Box has no validator");
    assertForeign(new TypeOf<Map<Double, String>>() {}.type, "keys that do not travel as text");
    assertForeign(new TypeOf<Optional<OptionalInt>>() {}.type, "holds another optional");
    assertForeign(Box.class.getTypeParameters()[0], "T does not say what to read");
    assertForeign(Endless.class.getTypeParameters()[0], "T does not say what to read");
  }

  record Endless<T extends List<T>>(T value) {}

  private static void assertForeign(Type type, String cause) {
    assertThat(Validators.find(type)).isEmpty();
    assertThat(assertThrows(IllegalArgumentException.class, () -> Validators.forType(type)))
        .hasMessageThat()
        .contains(cause);
  }

  @Test
  void aTypeOfOursThatCannotBeReadIsNeverTakenForAnothers() {
    assertRefused(Page.class, "Page is a raw type");
    assertRefused(new TypeOf<Page<Plain>>() {}.type, "Plain has no validator");
    assertRefused(new TypeOf<List<? super Item>>() {}.type, "does not say what to read");
    assertRefused(new TypeOf<Map<Item, String>>() {}.type, "keys that do not travel as text");
    assertRefused(new TypeOf<Map<Plain, Item>>() {}.type, "keys that do not travel as text");
    assertRefused(new TypeOf<Set<Item[]>>() {}.type, "arrays are never equal");
    assertRefused(new TypeOf<TreeSet<Item>>() {}.type, "which is not Comparable");
    assertRefused(new TypeOf<ArrayBlockingQueue<Item>>() {}.type, "cannot be made empty");
  }

  private static void assertRefused(Type type, String cause) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Validators.find(type)))
        .hasMessageThat()
        .contains(cause);
    assertThrows(IllegalArgumentException.class, () -> Validators.forType(type));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Validated record T(int x) {}",
        "@Tuple record T(int x) {}",
        "@Brand record T(int x) {}",
        "@Tag(\"t\") record T(int x) {}",
        "@Tag(key = \"k\") sealed interface T {} record V() implements T {}",
        "@Untagged sealed interface U {} sealed interface M extends U {} record T() implements M {}"
      })
  void aMissingValidatorThrowsWhicheverAnnotationAskedForIt(String source, @TempDir Path folder)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("T.java"), "import dev.trueshape.annotations.*; " + source);
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isEqualTo(0);

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> type = loader.loadClass("T");
      assertRefused(type, "no validator TValidator. Compile it with trueshape-processor");
      assertRefused(type.arrayType(), "no validator TValidator");
      assertThrows(IllegalArgumentException.class, () -> Validators.isValidated(type));
    }
  }
}
