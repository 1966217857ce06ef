package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Values that {@code @As} gives another form. */
class SpellingsTest {
  @Validated(nullableByDefault = true, nullIsAbsent = true)
  record Times(
      @As(WireFormat.EPOCH_SECONDS) Instant s,
      @As(WireFormat.EPOCH_MILLIS) Instant ms,
      List<@As(WireFormat.EPOCH_SECONDS) @Past Instant> past) {}

  @Test
  void anInstantIsANumberOfSecondsOrMilliseconds() {
    cases(Times.class)
        .rows(
            """
            {"s":1.5,"ms":-1} => = Times[s=1970-01-01T00:00:01.500Z, ms=1969-12-31T23:59:59.999Z, past=null]
            {"s":-0.000000001,"ms":1e3} => = Times[s=1969-12-31T23:59:59.999999999Z, ms=1970-01-01T00:00:01Z, past=null]
            {"s":31556889864403199.999999999,"ms":9223372036854775807} => ok
            {"s":-31557014167219200,"ms":-9223372036854775808} => ok
            {"s":31556889864403200} => s:too_large
            {"s":-1e20,"ms":1e20} ~> s:too_small, ms:too_large
            {"s":0.0000000001} ~> s:digits
            {"ms":1.5} => ms:type
            {"s":"1970-01-01T00:00:00Z"} => s:type
            {"past":[0,99999999999]} => past[1]:too_late""")
        .writes(
            new Times(Instant.ofEpochSecond(1700000000), Instant.ofEpochSecond(10), null),
            "{\"s\":1700000000,\"ms\":10000}")
        .writes(new Times(Instant.ofEpochSecond(-1, 1), null, null), "{\"s\":-0.999999999}")
        .tree(Map.of("ms", Instant.EPOCH), "ok");
  }

  @Test
  void millisecondsDropWhatIsFinerAndRefuseWhatIsTooFar() {
    Validator<Times> times = validatorOf(Times.class);
    assertThat(times.toJson(new Times(null, Instant.ofEpochSecond(-1, 1_999_999), null)))
        .isEqualTo("{\"ms\":-999}");
    assertThat(
            codes(
                assertThrows(
                        ValidationException.class,
                        () -> times.toJson(new Times(null, Instant.MAX, null)))
                    .violations()))
        .isEqualTo("ms:too_large");
  }

  @Validated(nullableByDefault = true, nullIsAbsent = true)
  record Numbers(
      @As(WireFormat.TEXT) @Positive long id,
      @As(WireFormat.TEXT) OptionalInt count,
      @As(WireFormat.TEXT) @DecimalMin("1") BigDecimal price,
      @As(WireFormat.TEXT) Double ratio,
      @As(WireFormat.TEXT) @Positive BigInteger big,
      @As(WireFormat.TEXT) short[] cells) {}

  @Test
  void aNumberIsWrittenAsTextAndReadFromEither() {
    cases(Numbers.class)
        .rows(
            """
            {"id":"9007199254740993","count":2,"price":"1.50","ratio":"1e-3","big":"1","cells":["1",2]} => = Numbers[id=9007199254740993, count=OptionalInt[2], price=1.50, ratio=0.001, big=1, cells=[1, 2]]
            {"id":"0"} => id:too_small
            {"id":0} => id:too_small
            {"id":"9223372036854775808"} ~> id:too_large
            {"id":1,"cells":["40000"]} ~> cells[0]:too_large
            {"id":"1.5"} => id:type
            {"id":" 1"} => id:type
            {"id":"01"} => id:type
            {"id":true,"price":"x","ratio":"NaN","big":""} => id:type, price:type, ratio:type, big:type
            {"id":1,"ratio":"1e999"} ~> ratio:too_large
            {"id":null} => id:required""")
        .writes(
            new Numbers(1, OptionalInt.of(2), new BigDecimal("1.50"), 1e22, null, new short[] {3}),
            """
            {"id":"1","count":"2","price":"1.50","ratio":"1.0E22","cells":["3"]}""")
        .instance(
            new Numbers(0, OptionalInt.empty(), null, Double.NaN, null, null),
            "id:too_small, ratio:type");
    assertThat(codes(validatorOf(Numbers.class).validate(Map.of("id", "1".repeat(2000)))))
        .isEqualTo("id:limit");
  }

  @Brand
  record Token(@As(WireFormat.BASE64_URL) @Size(min = 1, max = 3) byte[] bytes) {}

  @Test
  void bytesAreInTheUrlSafeAlphabet() {
    cases(Token.class)
        .rows(
            """
            "-_8" => = Token[bytes=[-5, -1]]
            "-_8=" => = Token[bytes=[-5, -1]]
            "+/8=" => :format
            "-_8==" => :format
            "a" => :format
            "" => :too_short
            "aaaaaa" => :too_long
            [1] => :type""")
        .writes(new Token(new byte[] {-5, -1}), "\"-_8\"");
  }

  @Validated
  record Person(@NotBlank String name) {}

  @Validated(nullableByDefault = true, nullIsAbsent = true)
  record Many(
      @As(WireFormat.ONE_OR_MANY) List<@NotBlank String> to,
      @As(WireFormat.ONE_OR_MANY) Set<@As(WireFormat.TEXT) Long> ids,
      @As(WireFormat.ONE_OR_MANY) Optional<List<Person>> people,
      @As(WireFormat.ONE_OR_MANY) @Size(min = 2) @Positive int[] pair) {}

  @Test
  void oneItemMayStandAloneAndReportsAtTheComponent() {
    cases(Many.class)
        .rows(
            """
            {"to":"a","ids":"1","people":{"name":"n"}} => = Many[to=[a], ids=[1], people=Optional[[Person[name=n]]], pair=null]
            {"to":["a","b"],"ids":[],"pair":[1,2]} => ok
            {"to":" "} => to:blank
            {"to":[" "]} => to[0]:blank
            {"to":1} => to:type
            {"to":[["a"]]} => to[0]:type
            {"people":{}} => people.name:required
            {"ids":[1,"1"]} ~> ids[1]:duplicate_item
            {"pair":1} => pair:too_short
            {"pair":0} => pair:too_short, pair:too_small""")
        .writes(new Many(List.of("a"), null, Optional.empty(), null), "{\"to\":[\"a\"]}");
  }

  @Validated
  record Box<T>(T value) {}

  @Validated
  record Defaults(
      @As(WireFormat.EPOCH_SECONDS) @Default("1970-01-01T00:01:00Z") Instant at,
      @As(WireFormat.TEXT) @Default("7") long id,
      @As(WireFormat.BASE64_URL) @Default("+/8=") byte[] bytes,
      @As(WireFormat.ONE_OR_MANY) @Default("[\"2030-01-31\"]")
          List<@DatePattern("d.M.yyyy") LocalDate> days,
      Optional<Box<@As(WireFormat.TEXT) Long>> box) {}

  @Test
  void aDefaultIsInTheUsualFormAndItsSchemaInTheDatas() {
    String written = "{\"at\":60,\"id\":\"7\",\"bytes\":\"-_8\",\"days\":[\"31.1.2030\"]}";
    Validator<Defaults> defaults = validatorOf(Defaults.class);
    assertThat(defaults.toJson(defaults.validateJson("{}").orElseThrow())).isEqualTo(written);
    JsonNode properties = new JsonMapper().readTree(defaults.jsonSchema()).get("properties");
    new JsonMapper()
        .readTree(written)
        .properties()
        .forEach(
            each ->
                assertThat(properties.get(each.getKey()).get("default"))
                    .isEqualTo(each.getValue()));
    assertThat(defaults.toJson(defaults.validateJson("{\"box\":{\"value\":1}}").orElseThrow()))
        .endsWith("{\"value\":\"1\"}}");
  }

  @Untagged
  sealed interface Recipients {
    @Brand
    record Named(@As(WireFormat.ONE_OR_MANY) List<String> names) implements Recipients {}

    @Brand
    record Since(@As(WireFormat.EPOCH_MILLIS) Instant time) implements Recipients {}
  }

  @Test
  void anUntaggedUnionSeesTheSpelling() {
    cases(Recipients.class)
        .rows(
            """
        "a" => = Named[names=[a]]
        ["a"] => = Named[names=[a]]
        0 => = Since[time=1970-01-01T00:00:00Z]
        {} => :no_match""");
  }

  @Brand
  record Mailbox(@Format(TextFormat.INTERNATIONAL_EMAIL) String text) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@example.org",
        "실례@실례.테스트",
        "用户@例子.广告",
        "jörg@straße.example",
        "संपर्क@डाटामेल.भारत",
        "\"ü ü\"@example.org",
        "😀@example.org",
        "é@[192.0.2.1]",
        "a@[IPv6:::1]"
      })
  void anInternationalMailboxNeedNotBeAscii(String address) {
    assertThat(codes(validatorOf(Mailbox.class).validate(address))).isEqualTo("ok");
  }

  @Test
  void anInternationalMailboxKeepsTheGrammarAndTheLimitsInOctets() {
    for (String address :
        List.of(
            "",
            "ü",
            "@ü",
            "ü@",
            "ü@@ü",
            "ü ü@a",
            "ü..ü@a",
            ".ü@a",
            "ü@a..b",
            "ü@ü.",
            "a@-ü.org",
            "a@ü-.org",
            "a@ü_ü.org",
            "a@☃.org",
            "a@ü。org",
            "a@\u0301a.org",
            "\u0085@a",
            "\ud800@a",
            "\"\\ü\"@a",
            "ü".repeat(33) + "@a",
            "a@" + "ü".repeat(60))) {
      assertWithMessage("%s", address)
          .that(codes(validatorOf(Mailbox.class).validate(address)))
          .isEqualTo(":format");
    }
    assertThat(codes(validatorOf(Mailbox.class).validate("ü".repeat(32) + "@a"))).isEqualTo("ok");
    assertThat(validatorOf(Mailbox.class).jsonSchema()).contains("\"format\":\"idn-email\"");
  }
}
