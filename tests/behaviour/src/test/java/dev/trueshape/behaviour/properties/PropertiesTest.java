package dev.trueshape.behaviour.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Results.codes;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.behaviour.support.Forms;
import dev.trueshape.behaviour.support.Json;
import dev.trueshape.behaviour.support.SchemaOracle;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every document, valid or damaged. A failure names its seed and its text. */
class PropertiesTest {
  private static final int SEEDS = Integer.getInteger("trueshape.seeds", 300);

  /** Types to try, and whether one holds a map, whose entries report in the input's order. */
  record Subject(
      String name,
      Validator<?> validator,
      Function<Random, Object> documents,
      boolean hasMaps,
      String... words) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Subject MEMBERS =
      new Subject(
          "members",
          Library_MemberValidator.INSTANCE,
          random -> new Documents(random).member(0),
          true);

  static List<Subject> subjects() {
    return List.of(
        new Subject(
            "items",
            Library_ItemValidator.INSTANCE,
            random -> new Documents(random).item(0),
            false),
        new Subject(
            "authors",
            Library_AuthorValidator.INSTANCE,
            random -> new Documents(random).author(0),
            false),
        new Subject(
            "queries",
            Library_QueryValidator.of(Library_AuthorValidator.INSTANCE),
            random -> new Documents(random).query(0),
            false),
        new Subject(
            "catalogues",
            Library_CatalogueValidator.INSTANCE,
            random -> new Documents(random).catalogue(),
            true),
        MEMBERS,
        new Subject(
            "messages",
            Exchange_MessageValidator.INSTANCE,
            random -> new Messages(random).message(0),
            true,
            "all",
            "is",
            "notice",
            "search",
            "from",
            "x",
            "text",
            "days",
            "priority"),
        new Subject(
            "filters",
            Exchange_QueryValidator.INSTANCE,
            random -> new Messages(random).query(),
            true,
            "all",
            "is",
            "from",
            "n",
            "y",
            "NORTH"));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void validDocumentsAreReadAlikeAndWrittenBackAsTheSameData(Subject subject) {
    SchemaOracle schema = new SchemaOracle(subject.validator());
    forAll(
        subject,
        false,
        (tree, random) -> {
          ValidationResult<?> result = Forms.read(subject.validator(), Json.text(tree));
          assertThat(codes(result)).isEqualTo("ok");
          Forms.assertSameReordered(subject.validator(), result, shuffled(tree, random));
          schema.assertAgrees(Json.text(tree), result);
        });
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void damagedDocumentsGetOneAnswerInEveryFormAndKeyOrder(Subject subject) {
    Set<String> seen = new HashSet<>();
    forAll(
        subject,
        true,
        (tree, random) -> {
          ValidationResult<?> result = Forms.read(subject.validator(), Json.text(tree));
          Object shuffled = shuffled(tree, random);
          if (subject.hasMaps()) {
            assertThat(Forms.read(subject.validator(), Json.text(shuffled)).violations())
                .containsExactlyElementsIn(result.violations());
          } else {
            Forms.assertSameReordered(subject.validator(), result, shuffled);
          }
          result.violations().forEach(violation -> seen.add(violation.code()));
        });
    assertWithMessage("the damage reached only %s", seen).that(seen.size()).isAtLeast(6);
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void theSchemaReachesOurVerdictOnDamagedDocuments(Subject subject) {
    SchemaOracle schema = new SchemaOracle(subject.validator());
    forAll(
        subject,
        true,
        (tree, random) -> {
          String json = Json.text(tree);
          ValidationResult<?> result = subject.validator().validateJson(json);
          // A schema knows nothing of the assertion on a loan.
          if (result.violations().stream()
              .noneMatch(violation -> violation.field().endsWith("brief"))) {
            schema.assertAgrees(json, result);
          }
        });
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void damagedBytesAreMalformedExactlyWhenTheyAreNotJson(Subject subject) {
    forAll(
        subject,
        true,
        (tree, random) -> {
          byte[] bytes =
              new Damage(random, List.of(subject.words())).toBytes(Json.text(tree).getBytes(UTF_8));
          String text = new String(bytes, UTF_8);
          boolean malformed =
              codes(subject.validator().validateJson(bytes)).equals(":malformed_json");
          // A zero among the first bytes makes them UTF-16 or UTF-32.
          if (text.indexOf(0) < 0) {
            assertWithMessage("%s is malformed", text)
                .that(malformed)
                .isEqualTo(!Arrays.equals(text.getBytes(UTF_8), bytes) || !Json.isJson(text));
          }
        });
  }

  @Test
  void aDamagedInstanceGetsTheViolationsOfItsData() {
    Validator<?> members = MEMBERS.validator();
    AtomicInteger invalid = new AtomicInteger();
    forAll(
        MEMBERS,
        true,
        (tree, random) -> {
          ValidationResult<?> result = members.validate(tree);
          if (!codes(result)
              .matches(".*(:type|days:too_large|from:format|cards\\[\\d+\\]:required).*")) {
            Object instance = Json.bind(Json.text(tree), Library.Member.class);
            assertThat(
                    members.validate(instance).violations().stream()
                        .map(v -> v.field() + v.code())
                        .toList())
                .isEqualTo(result.violations().stream().map(v -> v.field() + v.code()).toList());
            invalid.addAndGet(result.ok() ? 0 : 1);
          }
        });
    assertThat(invalid.get()).isGreaterThan(SEEDS / 20);
  }

  private static Object shuffled(Object tree, Random random) {
    return Json.reorder(tree, keys -> Collections.shuffle(keys, random));
  }

  private static void forAll(
      Subject subject, boolean damaged, BiConsumer<Object, Random> property) {
    // Neighbouring seeds give Random much the same first numbers, so they are spread out.
    new Random(1)
        .longs(SEEDS)
        .forEach(
            seed -> {
              Random random = new Random(seed);
              Object valid = subject.documents().apply(random);
              Object tree =
                  damaged ? new Damage(random, List.of(subject.words())).to(valid) : valid;
              try {
                property.accept(tree, random);
              } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + Json.text(tree) + "\n" + e, e);
              }
            });
  }
}
