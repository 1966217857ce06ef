package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.processor.harness.Build;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Report;
import dev.trueshape.processor.harness.Source;
import dev.trueshape.processor.harness.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Puts types, annotations and forms together at random. Each record is either refused with an error
 * from the catalogue, or gets a validator that compiles without a warning and works.
 */
class CombinationsTest {
  private static final int RECORDS = 400;

  private static final String SHARED =
      """
      import java.math.*; import java.time.*; \
      enum Color { @Key("red") RED } \
      @Brand record Id(@Min(0) int value) {} \
      @Brand record Wrapped<W>(W value) {} \
      @Validated record Page<P>(List<P> items) {} \
      @Untagged sealed interface Either { @Brand record Text(String value) implements Either {} } \
      enum Level { @Key(number = 1) LOW, @Key(number = 2, fallback = true) HIGH } \
      @Tag(wrapped = true) sealed interface Filter { record a() implements Filter {} @Brand record c2(int value) implements Filter {} } \
      @Tag(content = "data") sealed interface Signal { record a() implements Signal {} } \
      class Texts { static final Validator<String> INSTANCE = Validators.string(); } \
      class Longs { static final Validator<Long> INSTANCE = Validators.int64(); }""";

  private static final List<String> PRIMITIVES =
      List.of(
          "boolean",
          "char",
          "@Min(1) byte",
          "@Max(5) @MultipleOf(\"2\") short",
          "@Digits(integer = 2, fraction = 0) int",
          "@Using(Longs.class) @Positive long",
          "@DecimalMin(\"0.1\") float",
          "double",
          "@As(WireFormat.TEXT) @Min(1) long");

  private static final List<String> REFERENCES =
      List.of(
          "String",
          "@Trim @Size(max = 3) @Email String",
          "@DecimalMax(\"9\") @Pattern(regexp = \"1\") @NotBlank(message = \"m\") String",
          "@Using(Texts.class) @OneOf(\"a\") String",
          "@Using(Texts.class) CharSequence",
          "@Using(Longs.class) @Min(1) Long",
          "@AssertTrue Boolean",
          "Character",
          "Integer",
          "@Negative Double",
          "@MultipleOf(\"3\") @Min(1) BigInteger",
          "BigDecimal",
          "@Past Instant",
          "UUID",
          "@Min(1) OptionalInt",
          "OptionalDouble",
          "Object",
          "@As(WireFormat.TEXT) @Positive BigDecimal",
          "@As(WireFormat.TEXT) OptionalInt",
          "@As(WireFormat.EPOCH_MILLIS) @Past Instant",
          "@DatePattern(\"d.M.yyyy\") LocalDate",
          "Locale",
          "Level",
          "Filter",
          "Signal",
          "Color",
          "Id",
          "Either",
          "Runnable",
          "T");

  private static final List<String> HOLDERS =
      List.of(
          "List<%s>",
          "@Size(max = 2) Set<%s>",
          "@NotEmpty Collection<%s>",
          "Map<String, %s>",
          "@Size(min = 1) Map<Color, %s>",
          "Map<Wrapped<Id>, %s>",
          "Map<%s, Integer>",
          "@As(WireFormat.ONE_OR_MANY) List<%s>",
          "Optional<%s>",
          "Patch<%s>",
          "Page<%s>",
          "Wrapped<%s>");

  private static final List<String> NULLNESS =
      List.of("", "", "", "", "@Nullable ", "@NotNull ", "@NotNull(message = \"m\") ", "@Null ");

  private static final List<String> DEFAULTS = List.of("1", "a", "red", "null", "[]", "[1]", "{}");

  private static final List<String> FORMS =
      List.of(
          "@Validated record R#<T>(%s c) {}",
          "@Validated(nullableByDefault = true) record R#<T>(@Key(required = true) %s c) {}",
          "@Validated record R#<T>(@Default(\"DEFAULT\") %s c) {}",
          "@Validated record R#<T>(int n, @Rest Map<String, List<%s[]>> c) {}",
          "@Tuple record R#<T>(int n, %s c) { @Check static boolean fine(Object c) { return true; } }",
          "@SuppressWarnings(\"unchecked\") @Tuple record R#<T>(%s... c) {}",
          "@Brand record R#<T>(%s c) { @AssertTrue boolean isFine() { return true; } }",
          "@Validated(nullIsAbsent = true) record R#<T>(@Key(blankIsAbsent = true) %s c) {}",
          "@Validated(unknownKeys = UnknownKeys.REJECT) record R#<T>(@Flatten Optional<Page<%s[]>> c, @Flatten Optional<Filter> f) {}",
          "@Validated record R#<T>(@Flatten %s c, @Rest Map<String, Object> rest) {}",
          "@Tag(value = \"c\", wrapped = true) @Brand record R#<T>(%s c) { @Check static List<Violation> all(Object c) { return List.of(); } }",
          "@Tag(content = \"c\", implied = true) record R#<T>(String type, %s c) {}");

  private static final List<String> VALUES =
      List.of(
          "null",
          "1",
          "\"1\"",
          "\"a\"",
          "\"1.1.2000\"",
          "[]",
          "[1]",
          "{}",
          "{\"1\":1}",
          "{\"a\":{}}",
          "{\"type\":\"a\"}");

  private static final List<String> PLACES =
      List.of("%s", "{\"c\":%s}", "[1,%s]", "{\"items\":[%s]}");

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"1, JAVAC", "2, ECJ"})
  void eachRecordIsRefusedOrValidated(long seed, Compiler compiler) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(List.of(SHARED));
    for (int i = 0; i < RECORDS; i++) {
      lines.add(record(random).replace("#", Integer.toString(i)));
    }

    // ECJ gives no lines, so javac sorts out the records that are refused.
    for (Report report : compile(lines, Compiler.JAVAC).reports()) {
      if (report.isOurs() && !report.message().contains("InternalError")) {
        lines.set((int) report.line() - 1, "");
      }
    }
    Outcome outcome = compile(lines, compiler).assertClean();

    assertThat(outcome.generated().size()).isAtLeast(RECORDS / 3);
    for (int i = 0; i < RECORDS; i++) {
      if (!lines.get(i + 1).isEmpty()) {
        Validator<?> validator = outcome.validator("p.Top" + i + "Validator");
        assertWithMessage("the flaws in the schema of %s", lines.get(i + 1))
            .that(Validators.any().validateJson(validator.jsonSchema()).violations())
            .isEmpty();
        assertDoesNotThrow(() -> tryOut(validator), lines.get(i + 1));
      }
    }
  }

  /** Whatever a validator accepts of some small documents must be an instance, and be written. */
  private static void tryOut(Validator<?> validator) {
    for (String value : VALUES) {
      for (String place : PLACES) {
        assertThat(Verdict.of(validator, place.formatted(value))).doesNotContain("unreadable");
      }
    }
  }

  private Outcome compile(List<String> lines, Compiler compiler) {
    Source source = Source.of("p/Types.java", String.join("\n", lines));
    return new Build(scratch, List.of(source))
        .withJavacOptions("-Xmaxerrs", "1000")
        .runOn(compiler);
  }

  /** Returns a record, and one that gives it a type argument if it needs one. */
  private static String record(Random random) {
    String type = random.nextInt(5) == 0 ? pick(PRIMITIVES, random) : reference(random, 3);
    String record = pick(FORMS, random).formatted(type).replace("DEFAULT", pick(DEFAULTS, random));
    return type.matches(".*\\bT\\b.*")
        ? record + " @Brand record Top#(R#<String> value) {}"
        : record.replace("R#<T>", "R#").replace("R#", "Top#");
  }

  private static String reference(Random random, int depth) {
    int choice = depth == 0 ? 0 : random.nextInt(10);
    if (choice < 4) {
      return withNullness(pick(REFERENCES, random), random);
    } else if (choice == 4) {
      return (random.nextBoolean() ? pick(PRIMITIVES, random) : reference(random, depth - 1))
          + "[]";
    }
    String argument = reference(random, depth - 1);
    String wild = random.nextInt(4) == 0 ? "? extends " + argument : argument;
    return withNullness(
        pick(HOLDERS, random).formatted(random.nextInt(20) == 0 ? "?" : wild), random);
  }

  private static String withNullness(String type, Random random) {
    return pick(NULLNESS, random) + type;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
