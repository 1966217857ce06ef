package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.trueshape.Validator;
import dev.trueshape.processor.harness.Build;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Source;
import dev.trueshape.processor.harness.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The largest types work, and {@link Outcome#assertClean} finds no method in their validators that
 * HotSpot would refuse to compile. In the patterns here, {@code #} stands for an index.
 */
class LargeTypesTest {
  /** A constructor has 255 slots, one of which is {@code this}. */
  private static final int COMPONENTS = 254;

  private static final int VARIANTS = 500;

  private record Sample(String type, String json) {}

  private static final List<Sample> ASSORTED =
      List.of(
          new Sample("@Min(0) @Max(#) int", "0"),
          new Sample("@Trim @Size(min = 1, message = \"{min}\") String", "\"a\""),
          new Sample("@Pattern(regexp = \"a|#\") String", "\"a\""),
          new Sample("@DecimalMax(\"#.5\") java.math.@Nullable BigDecimal", "null"),
          new Sample("Optional<@Positive Long>", "1"),
          new Sample("Patch<@Email String>", "null"),
          new Sample("@Default(\"[#]\") List<Integer>", "[1]"),
          new Sample("@Key(aliases = \"other#\") Map<Color, Set<UUID>>", "{\"RED\": []}"),
          new Sample("@Past java.time.LocalDate", "\"2000-01-01\""),
          new Sample("@Default(\"AA==\") byte[]", "\"\""),
          new Sample("float[]", "[1]"),
          new Sample("Page<@OneOf(\"#\") String>", "{\"items\": []}"));

  @TempDir Path scratch;

  @Test
  void anObjectOfAssortedComponents() {
    String components = join(COMPONENTS, ",", i -> assorted(i).type + " c#");
    String members = join(COMPONENTS, ",", i -> "\"c#\":" + assorted(i).json);

    Validator<?> wide =
        compile(
            "enum Color { RED } @Validated record Page<T>(List<T> items) {}"
                + ("@Validated record Big(" + components + ") {}"));

    assertThat(Verdict.of(wide, "{" + members + "}")).isEqualTo("valid");
    assertThat(Verdict.of(wide, "{" + members.replace("\"c252\":0", "\"c252\":253") + "}"))
        .isEqualTo("c252:too_large");
  }

  @Test
  void anObjectOfFlattenedPartsOneOfThemAWideWrappedUnion() {
    int parts = 100;
    String records = join(parts, " ", i -> "@Validated record P#(int c#) {}");
    String variants = join(VARIANTS, " ", i -> "record V#() implements Choice {}");
    String components = join(parts, ",", i -> "@Flatten Optional<P#> p#");

    Validator<?> wide =
        compile(
            records
                + " @Tag(wrapped = true) sealed interface Choice {"
                + variants
                + "} @Validated(unknownKeys = UnknownKeys.REJECT) record Big(@Flatten Choice choice, "
                + components
                + ") {}");

    assertThat(Verdict.of(wide, "{\"c99\":1,\"V499\":{}}")).isEqualTo("valid");
    assertThat(Verdict.of(wide, "{\"c99\":true,\"V499\":{},\"c100\":1}"))
        .isEqualTo("c99:type, c100:unknown_key");
  }

  private static Sample assorted(int index) {
    return ASSORTED.get(index % ASSORTED.size());
  }

  @Test
  void anObjectWhoseKeysAllHaveAliasesAndMessages() {
    String component =
        "@Key(aliases = {\"a#\", \"b#\"}) @NotBlank(message = \"m#\") @Pattern(regexp = \"#\")"
            + " String c#";

    Validator<?> wide = compile("@Validated record Big(" + each(COMPONENTS, component) + ") {}");

    assertThat(Verdict.of(wide, "{" + each(COMPONENTS, "\"b#\":\"#\"") + "}")).isEqualTo("valid");
  }

  @Test
  void anObjectWithARuleForEachComponent() {
    String rules =
        join(COMPONENTS, "", i -> "@Check static boolean fine#(int c#) { return c# == #; }");
    String members = each(COMPONENTS, "\"c#\":#");

    Validator<?> wide =
        compile("@Validated record Big(" + each(COMPONENTS, "int c#") + ") {" + rules + "}");

    assertThat(Verdict.of(wide, "{" + members.replace(":253", ":0") + "}")).isEqualTo("c253:check");
  }

  @Test
  void aGenericObjectOfOptionalComponents() {
    Validator<?> wide =
        compile(
            ("@Validated record Wide<T>(" + each(COMPONENTS, "Optional<T> c#") + ") {}")
                + "@Brand record Big(Wide<String> wide) {}");

    assertThat(Verdict.of(wide, "{\"c253\": \"\"}")).isEqualTo("valid");
  }

  @Test
  void aGenericTupleOfOptionalPositions() {
    Validator<?> wide =
        compile(
            ("@Tuple record Wide<T>(" + each(COMPONENTS, "Optional<T> c#") + ") {}")
                + "@Brand record Big(Wide<Integer> wide) {}");

    assertThat(Verdict.of(wide, "[" + each(COMPONENTS, "#") + "]")).isEqualTo("valid");
  }

  @Test
  void aTaggedUnionWithAFallback() {
    String variant = "@Tag({\"#\", \"1000#\"}) record V#(@Max(#) int n) implements Big {}";

    Validator<?> union =
        compile(
            "@Tag(type = int.class) sealed interface Big {"
                + join(VARIANTS, "", i -> variant)
                + "@Tag(fallback = true) record Other(int type) implements Big {} }");

    for (int i = 0; i < VARIANTS; i++) {
      assertThat(Verdict.of(union, "{\"type\": %d, \"n\": %d}".formatted(i, i))).isEqualTo("valid");
      assertThat(Verdict.of(union, "{\"type\": 1000%d, \"n\": %d}".formatted(i, i + 1)))
          .isEqualTo("n:too_large");
    }
    assertThat(Verdict.of(union, "{\"type\": -1}")).isEqualTo("valid");
  }

  @Test
  void anUntaggedUnion() {
    String variants = join(VARIANTS, "", i -> "record V#(int a#, int b#) implements Big {}");

    Validator<?> union = compile("@Untagged sealed interface Big {" + variants + "}");

    for (int i = 0; i < VARIANTS; i++) {
      assertThat(Verdict.of(union, "{\"a" + i + "\": 1}")).isEqualTo("b" + i + ":required");
    }
  }

  @Test
  void manyEnumsWithNamesOfTheirOwn() {
    String constants = each(100, "@Key(\"k#\") C#");

    Validator<?> wide =
        compile(
            join(20, "", i -> "enum E# {" + constants + "}")
                + ("@Tuple record Big(" + each(20, "E# e#") + ") {}"));

    assertThat(Verdict.of(wide, "[" + each(20, "\"k99\"") + "]")).isEqualTo("valid");
  }

  @Test
  void aLongListOfLiteralsAndALongDescription() {
    Validator<?> code =
        compile(
            ("/** " + "\u540d".repeat(70_000) + " */")
                + ("@Brand record Big(@OneOf({" + each(2_000, "\"#\"") + "}) String code) {}"));

    assertThat(Verdict.of(code, "\"1999\"")).isEqualTo("valid");
    assertThat(code.jsonSchema().length()).isGreaterThan(70_000);
  }

  @Test
  void aLongChainOfBrands() {
    String brands = join(100, "", i -> "@Brand record B#(B" + (i + 1) + " next) {}");

    Validator<?> chain =
        compile(brands + "@Brand record B100(@Min(1) int n) {} @Brand record Big(B0 first) {}");

    assertThat(Verdict.of(chain, "0")).isEqualTo(":too_small");
  }

  private Validator<?> compile(String code) {
    return new Build(scratch, List.of(Source.of("p/Types.java", code)))
        .withJavacOptions("-Werror")
        .runOn(Compiler.JAVAC)
        .assertClean()
        .validator("p.BigValidator");
  }

  private static String each(int count, String pattern) {
    return join(count, ",", i -> pattern);
  }

  private static String join(int count, String separator, IntFunction<String> pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.apply(i).replace("#", Integer.toString(i)))
        .collect(joining(separator));
  }
}
