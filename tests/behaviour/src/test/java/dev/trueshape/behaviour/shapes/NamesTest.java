package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The names of components and constants in the data. */
class NamesTest {
  @Validated(naming = Naming.SNAKE_CASE)
  record Snake(int userID, int URLPath, int last4, int line2Text, int x, int parseHTMLNow) {}

  @Validated(naming = Naming.KEBAB_CASE)
  record Kebab(int userID, int URLPath, int last4, int line2Text, int x, int parseHTMLNow) {}

  @Validated(naming = Naming.UPPER_SNAKE_CASE)
  record Upper(int userID, int URLPath, int last4, int line2Text, int x, int parseHTMLNow) {}

  @Validated(naming = Naming.PASCAL_CASE)
  record Pascal(int zipCode, int last4, int x, @Key("own_name") int ownName) {}

  @Test
  void namingSplitsWordsAtCapitals() {
    cases(Snake.class)
        .writes(
            new Snake(1, 2, 3, 4, 5, 6),
            """
        {"user_id":1,"url_path":2,"last4":3,"line2_text":4,"x":5,"parse_html_now":6}""");
    cases(Kebab.class)
        .writes(
            new Kebab(1, 2, 3, 4, 5, 6),
            """
        {"user-id":1,"url-path":2,"last4":3,"line2-text":4,"x":5,"parse-html-now":6}""");
    cases(Upper.class)
        .writes(
            new Upper(1, 2, 3, 4, 5, 6),
            """
        {"USER_ID":1,"URL_PATH":2,"LAST4":3,"LINE2_TEXT":4,"X":5,"PARSE_HTML_NOW":6}""");
    cases(Pascal.class)
        .writes(
            new Pascal(1, 2, 3, 4),
            """
        {"ZipCode":1,"Last4":2,"X":3,"own_name":4}""");
  }

  @Validated
  record Inner(@NotBlank String innerName) {}

  @Validated(naming = Naming.SNAKE_CASE)
  record Outer(
      Inner myInner,
      Map<String, @Min(0) Integer> byName,
      @Key(aliases = "old") @Min(0) int newName) {}

  @Test
  void namingStopsAtTheRecordsOwnComponents() {
    cases(Outer.class)
        .rows(
            """
        {"my_inner":{"innerName":"a"},"by_name":{"someKey":1},"new_name":1} => = Outer[myInner=Inner[innerName=a], byName={someKey=1}, newName=1]
        {"my_inner":{"inner_name":"a"},"byName":{},"old":1} => my_inner.innerName:required, by_name:required
        """)
        .instance(
            new Outer(new Inner(""), Map.of("someKey", -1), -1),
            "my_inner.innerName:blank, by_name.someKey:too_small, new_name:too_small");
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Parcel(
      @Key(
              value = "kg",
              aliases = {"weight", "mass"})
          @Positive
          int kilos,
      @Key(aliases = "tags") Optional<List<@NotBlank String>> labels) {}

  @Test
  void violationsUseTheNameFoundInTheData() {
    cases(Parcel.class)
        .rows(
            """
        {"kg":1} => = Parcel[kilos=1, labels=Optional.empty]
        {"mass":2,"tags":["a"]} => = Parcel[kilos=2, labels=Optional[[a]]]
        {"weight":0,"tags":["a",""]} => weight:too_small, tags[1]:blank
        {"mass":null} => mass:required
        {} => kg:required
        {"kilos":1} => kg:required, kilos:unknown_key
        """);
  }

  @Test
  void twoNamesOfOneComponentAreOneDuplicateAtItsMainName() {
    cases(Parcel.class)
        .rows(
            """
        {"weight":1,"mass":1} => kg:duplicate_key
        {"kg":0,"weight":"x","mass":null} => kg:duplicate_key
        {"kg":1,"labels":null,"tags":[]} => labels:duplicate_key
        """);
  }

  enum Level {
    @JsonProperty("lo")
    @JsonAlias("low")
    LOW,
    @Key(
        value = "hi",
        aliases = {"high", "top"})
    HIGH,
    @Key(aliases = "mid")
    MEDIUM
  }

  @Validated(naming = Naming.SNAKE_CASE)
  record Jacksonian(
      @JsonProperty("ID") @JsonAlias({"Id", "id"}) int id,
      @JsonProperty Optional<String> fullName,
      @JsonAlias("lvl") Level level) {}

  @Test
  void jacksonsNamesAreHonoured() {
    cases(Jacksonian.class)
        .rows(
            """
        {"ID":1,"full_name":"a","level":"lo"} => = Jacksonian[id=1, fullName=Optional[a], level=LOW]
        {"id":1,"lvl":"low"} => = Jacksonian[id=1, fullName=Optional.empty, level=LOW]
        {"Id":1,"lvl":"top"} => = Jacksonian[id=1, fullName=Optional.empty, level=HIGH]
        {"Id":1,"lvl":"mid"} => = Jacksonian[id=1, fullName=Optional.empty, level=MEDIUM]
        {"Id":1,"id":1,"lvl":"LOW"} => ID:duplicate_key, lvl:not_allowed
        """)
        .writes(
            new Jacksonian(1, Optional.empty(), Level.HIGH),
            """
            {"ID":1,"level":"hi"}""");
  }

  @Validated
  record OnAccessor(String name) {
    @JsonProperty("display_name")
    @Override
    public String name() {
      return name;
    }
  }

  @Test
  void jacksonsNameMayStandOnTheAccessor() {
    cases(OnAccessor.class).writes(new OnAccessor("a"), "{\"display_name\":\"a\"}");
  }

  @Validated
  record Odd(
      @Key("a.b") int dotted,
      @Key("a/b~c") int slashed,
      @Key("say \"hi\"\\") int quoted,
      @Key("名前") int wide,
      @Key("$ref") int dollar) {}

  @Test
  void aKeyMayBeAnyText() {
    cases(Odd.class)
        .writes(
            new Odd(1, 2, 3, 4, 5),
            """
        {"a.b":1,"a/b~c":2,"say \\"hi\\"\\\\":3,"名前":4,"$ref":5}""")
        .rows(
            """
        {"a/b~c":2,"say \\"hi\\"\\\\":3,"名前":4,"$ref":"x"} => ["a.b"]:required, ["$ref"]:type
        """);
    assertThat(validatorOf(Odd.class).validate(Map.of()).violations().get(1).pointer())
        .isEqualTo("/a~1b~0c");
  }

  @Validated(className = "Renamed")
  record Original(@Min(1) int n) {}

  @Validated
  record UsesOriginal(List<Original> all) {}

  @Test
  void classNameNamesTheValidator() {
    cases(Renamed.INSTANCE).rows("{\"n\":0} => n:too_small");
    cases(UsesOriginal.class).rows("{\"all\":[{\"n\":0}]} => all[0].n:too_small");
  }
}
