package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.only;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Maps, and every type that a key may have. */
class MapsTest {
  enum Side {
    @Key(value = "l", aliases = "left")
    LEFT,
    RIGHT
  }

  @Validated
  record Keyed(
      @Nullable Map<Side, Integer> sides,
      @Nullable Map<Integer, Integer> ints,
      @Nullable Map<Long, Integer> longs,
      @Nullable Map<Byte, Integer> bytes,
      @Nullable Map<BigInteger, Integer> bigs,
      @Nullable Map<UUID, Integer> ids) {}

  @Test
  void keysAreReadAsTheirType() {
    cases(Keyed.class)
        .rows(
            """
        {"sides":{"RIGHT":1,"left":2},"ints":{"-7":1,"0":2},"longs":{"9007199254740993":1},"bytes":{"127":1},"bigs":{"99999999999999999999":1},"ids":{"0000000A-0000-0000-0000-000000000000":1}} => = Keyed[sides={RIGHT=1, LEFT=2}, ints={-7=1, 0=2}, longs={9007199254740993=1}, bytes={127=1}, bigs={99999999999999999999=1}, ids={0000000a-0000-0000-0000-000000000000=1}]
        {"sides":{"LEFT":1}} => sides.LEFT:not_allowed
        {"ints":{"x":1}} => ints.x:type
        {"ints":{"1.5":1}} => ints["1.5"]:type
        {"ints":{"01":1}} => ints.01:type
            {"ints":{"+1":1}} => ints["+1"]:type
            {"ints":{"":1}} => ints[""]:type
        {"ints":{" 1":1}} => ints[" 1"]:type
        {"bytes":{"128":1}} ~> bytes.128:too_large
        {"ids":{"1-2-3-4-5":1}} => ids.1-2-3-4-5:format
        {"ints":{"x":"y"}} => ints.x:type, ints.x:type
        {"sides":[],"ints":"{}"} => sides:type, ints:type
        {"sides":{"left":null}} => sides.left:required
        """);
  }

  @Test
  void twoSpellingsOfOneKeyAreADuplicate() {
    Validator<Keyed> keyed = validatorOf(Keyed.class);
    for (String json :
        List.of(
            "{\"sides\":{\"l\":1,\"left\":2}}",
            "{\"ints\":{\"1\":1,\"1\":2}}",
            "{\"ids\":{\"0000000a-0000-0000-0000-000000000000\":1,\"0000000A-0000-0000-0000-000000000000\":2}}")) {
      assertThat(only(Forms.read(keyed, json)).code()).isEqualTo("duplicate_key");
    }
    assertThat(codes(keyed.validate(Map.of("ints", Map.of(1, 1, "1", 2)))))
        .isEqualTo("ints.1:duplicate_key");
  }

  @Test
  void keysInATreeMayAlreadyHaveTheirType() {
    cases(Keyed.class)
        .tree(
            Map.of(
                "sides",
                Map.of(Side.LEFT, 1),
                "ints",
                Map.of(2, 2),
                "longs",
                Map.of(3, 3),
                "ids",
                Map.of(new UUID(0, 4), 4)),
            "= Keyed[sides={LEFT=1}, ints={2=2}, longs={3=3}, bytes=null, bigs=null, ids={00000000-0000-0000-0000-000000000004=4}]")
        .tree(
            Map.of("sides", Map.of(Side.LEFT, "x"), "ints", Map.of(2, "x")),
            "sides.l:type, ints.2:type");
  }

  @Brand
  record Sku(@Pattern(regexp = "[A-Z]+") String text) {}

  @Brand
  record Floor(@Min(0) int number) {}

  @Brand
  record Wing(Side side) {}

  @Brand
  record Storey(Floor floor) {}

  @Validated
  record Stock(Map<Sku, @Min(0) Integer> bySku, Map<Storey, Map<Wing, Sku>> byPlace) {}

  @Test
  void brandsAreKeysWithTheirConstraints() {
    cases(Stock.class)
        .rows(
            """
        {"bySku":{"AB":1},"byPlace":{"2":{"l":"C"}}} => = Stock[bySku={Sku[text=AB]=1}, byPlace={Storey[floor=Floor[number=2]]={Wing[side=LEFT]=Sku[text=C]}}]
        {"bySku":{"ab":1},"byPlace":{}} => bySku.ab:pattern
        {"bySku":{},"byPlace":{"-1":{}}} ~> byPlace.-1:too_small
        {"bySku":{},"byPlace":{"1":{"up":"A"}}} => byPlace.1.up:not_allowed
        """)
        .instance(
            new Stock(
                Map.of(new Sku("ab"), -1),
                Map.of(new Storey(new Floor(-1)), Map.of(new Wing(Side.LEFT), new Sku("")))),
            "bySku.ab:pattern, bySku.ab:too_small, byPlace.-1:too_small, byPlace.-1.l:pattern")
        .tree(
            Map.of(
                "bySku",
                Map.of(new Sku("A"), -1),
                "byPlace",
                Map.of(new Storey(new Floor(3)), Map.of(Side.LEFT, "x"))),
            "bySku.A:too_small, byPlace.3.l:pattern");
  }

  @Validated
  record Labels(@Size(max = 2) Map<@Size(max = 3) String, @NotBlank String> all) {}

  @Test
  void entriesAreReportedInTheInputsOrderAfterTheMapsOwnConstraints() {
    assertThat(
            codes(
                Forms.read(
                    validatorOf(Labels.class), "{\"all\":{\"z\":\"\",\"long\":\"v\",\"a\":1}}")))
        .isEqualTo("all:too_long, all.z:blank, all.long:too_long, all.a:type");
  }

  @Test
  void aKeyThatIsNoStringIsReported() {
    assertThat(only(validatorOf(Labels.class).validate(Map.of("all", Map.of(1, "a")))).code())
        .isEqualTo("type");
    assertThat(
            only(validatorOf(Labels.class)
                    .validate(new Labels(Collections.singletonMap(null, "a"))))
                .code())
        .isEqualTo("required");
  }

  @Test
  void aBuiltMapIsUnmodifiableAndSharesNothing() {
    Map<String, String> given = new HashMap<>(Map.of("a", "b"));
    Labels labels = validatorOf(Labels.class).validate(Map.of("all", given)).orElseThrow();
    given.clear();
    assertThat(labels.all()).containsExactly("a", "b");
    assertThrows(UnsupportedOperationException.class, () -> labels.all().put("c", "d"));
    assertThrows(
        UnsupportedOperationException.class,
        () -> labels.all().entrySet().iterator().next().setValue("d"));
  }
}
