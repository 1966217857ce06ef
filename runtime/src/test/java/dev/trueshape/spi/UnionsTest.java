package dev.trueshape.spi;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.json;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.listOf;

import dev.trueshape.Validator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Drives the cursors through unions as generated validators do. */
class UnionsTest {
  private static final Variants.Tags PETS =
      Variants.tagged("type").variant("cat", "kitten").variant("dog");
  private static final List<Keys> PET_KEYS =
      List.of(
          Keys.builder()
              .tag(Variants.tagged("type").variant("cat", "kitten"))
              .required("lives")
              .rejectUnknown()
              .build(),
          Keys.builder().tag(Variants.tagged("type").variant("dog")).required("tricks").build());

  private final Validator<Integer> pet =
      reading(
          in -> {
            int variant = in.peekVariant(PETS);
            if (variant >= 0) {
              RecordsTest.readRecord(in, PET_KEYS.get(variant));
            }
            return variant;
          });

  private static Validator<Integer> choosing(Variants variants) {
    return reading(
        in -> {
          int variant = in.peekVariant(variants);
          if (variant >= 0) {
            in.readAny();
          }
          return variant;
        });
  }

  @Test
  void theTagMayStandAnywhere() {
    assertThat(
            accepted(
                listOf(pet),
                "[{'type':'kitten','lives':9}, {'x':[{'type':'cat'},'}]\\\\'],'tricks':1,'type' : 'dog'}]"))
        .containsExactly(0, 1)
        .inOrder();
  }

  @Test
  void onlyTheChosenVariantReports() {
    assertThat(verdict(pet, "{'tricks':'x','type':'cat'}"))
        .isEqualTo("lives:required, tricks:unknown_key");
    assertThat(
            verdict(
                listOf(pet),
                "[{'lives':'x'}, {'type':null}, {'type':'cow'}, {'type':[]}, 1, null]"))
        .isEqualTo(
            "[0].type:missing_tag, [1].type:missing_tag, [2].type:unknown_tag, [3].type:unknown_tag, [4]:type, [5]:required");
    assertThat(first(pet.validate(Map.of())).params())
        .containsExactly("allowed", List.of("cat", "kitten", "dog"));
  }

  @Test
  void twoTagsGiveOneAnswerInEitherOrder() {
    for (String tags :
        List.of(
            "'cat','type':'dog'",
            "'dog','type':'cat'",
            "'cow','type':'cat'",
            "'cat','type':'cow'")) {
      assertThat(verdict(pet, "{'lives':'x','type':" + tags + "}")).isEqualTo("type:duplicate_key");
    }
  }

  @Test
  void wrongSyntaxBeforeALateTagIsFoundAtItsFirstFault() {
    for (String text :
        List.of(
            "{'a':[1,,2],'b':tru,'type':'dog'}",
            "{'a':[1,,2],'type':'dog'}",
            "{'a':[[1,'",
            "{'a':[}")) {
      assertThat(pet.validateJson(json(text)).violations())
          .isEqualTo(any().validateJson(json(text)).violations());
    }
  }

  @Test
  void impliedAndFallbackVariants() {
    Validator<Integer> block =
        choosing(Variants.tagged("t").variant("a").implied().variant().fallback("taken"));
    assertThat(accepted(listOf(block), "[{}, {'t':null}, {'t':'a'}, {'t':'other'}]"))
        .containsExactly(0, 0, 0, 1)
        .inOrder();
    assertThat(verdict(block, "{'t':'taken'}")).isEqualTo("t:unknown_tag");
  }

  @Test
  void integerAndBooleanTagsAreNeverCoerced() {
    Validator<List<Integer>> list =
        listOf(choosing(Variants.tagged("t").variant(1).variant(true)))
            .with(defaults().withCoercion(true));
    assertThat(accepted(list, "[{'t':1}, {'t':1.0}, {'t':true}]"))
        .containsExactly(0, 0, 1)
        .inOrder();
    assertThat(verdict(list, "[{'t':'1'}, {'t':[true]}]"))
        .isEqualTo("[0].t:unknown_tag, [1].t:unknown_tag");
  }

  @Test
  void aTagMayBeReadBeforeItsObject() {
    Validator<String> tag =
        reading(
            in -> {
              String text = "absent";
              if (in.enterTag(PETS)) {
                text = in.readString();
                in.leaveTag();
              }
              in.readAny();
              return text;
            });
    assertThat(accepted(listOf(tag), "[ {'a':1, 'type': 'cat'}, {}, {'type':null}]"))
        .containsExactly("cat", "absent", "absent")
        .inOrder();
    assertThat(verdict(tag, " {'type':1}")).isEqualTo("type:type");
  }

  @Test
  void untaggedVariantsGoByKindThenLengthThenKey() {
    Validator<List<Integer>> list =
        listOf(
            choosing(
                Variants.untagged()
                    .kind(0, "string")
                    .length(1, 2, 2)
                    .length(2, 3, 4)
                    .keys(3, "paint")
                    .keys(4, "pixels", "px")
                    .kind(5, "object")));
    assertThat(
            accepted(
                list, "['a', [1,[2,3]], [1,2,3], {'paint':null}, {'a':{},'px':1}, {'a':{'px':1}}]"))
        .containsExactly(0, 1, 2, 3, 4, 5)
        .inOrder();
    assertThat(verdict(list, "[1, [], {'paint':1,'px':1}, null]"))
        .isEqualTo("[0]:no_match, [1]:no_match, [2]:no_match, [3]:required");
    assertThat(first(list.validateJson("[[]]")).message()).endsWith("lengths: 2, 3-4");
    assertThat(first(list.validateJson("[1]")).message()).endsWith("kinds: string, array, object");
  }

  private static final Variants.Tags TREES =
      Variants.tagged("type").variant("branch").variant("leaf");
  private static final Keys BRANCH = Keys.builder().tag(TREES).optional("child").build();

  private static int readTree(Cursor in) {
    int levels = 0;
    if (in.peekVariant(TREES) >= 0 && in.beginRecord(BRANCH)) {
      while (in.nextKey() != Cursor.END) {
        levels = 1 + readTree(in);
      }
      in.end();
    }
    return levels;
  }

  @Test
  void aLateTagAtEveryLevelIsFound() {
    String leaf = "{'data':[" + "[12345,'}'],".repeat(20_000) + "1],'type':'leaf'}";
    String tree = "{'pad':[[1]],'child':".repeat(400) + leaf + ",'type':'branch'}".repeat(400);
    assertThat(accepted(reading(UnionsTest::readTree), tree)).isEqualTo(400);
  }
}
