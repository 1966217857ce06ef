package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.SchemaOracle;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Records whose keys stand in the object of the record that holds them. */
class FlattenedRecordsTest {
  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT)
  record Paging(@Min(1) @Key(aliases = "p") int page, @Default("20") @Max(50) int pageSize) {
    @Check
    static boolean shallow(int page, int pageSize) {
      return page * pageSize <= 1000;
    }
  }

  @Validated
  record Search(String text, @Flatten Paging paging, boolean exact) {}

  @Test
  void keysStandSideBySideAndReportInTheOrderOfTheComponents() {
    cases(Search.class)
        .rows(
            """
            {"text":"a","page":2,"exact":true} => = Search[text=a, paging=Paging[page=2, pageSize=20], exact=true]
            {"exact":true,"p":2,"page_size":5,"text":"a"} => ok
            {"exact":1,"p":0,"page_size":51} => text:required, p:too_small, page_size:too_large, exact:type
            {"text":"a","paging":{"page":1},"exact":true} => page:required
            {"text":"a","page":1,"p":1,"exact":true} => page:duplicate_key
            {"text":"a","page":1,"page":1,"text":"b","exact":true} => text:duplicate_key, page:duplicate_key
            {"text":"a","page":99,"exact":true} => :check
            [] => :type
            null => :required""")
        .writes(
            new Search("a", new Paging(1, 5), true),
            """
            {"text":"a","page":1,"page_size":5,"exact":true}""")
        .instance(new Search(null, new Paging(0, 5), true), "text:required, page:too_small")
        .instance(new Search("a", null, true), ":required");
  }

  @Test
  void whatAPartSaysOfUnknownKeysDoesNotCount() {
    cases(Search.class)
        .rows(
            """
        {"text":"a","page":2,"exact":true,"other":[1]} => ok""");
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Strict(String text, @Flatten Optional<Paging> paging) {}

  @Test
  void theHolderJudgesWhatNoPartDeclares() {
    cases(Strict.class)
        .rows(
            """
            {"text":"a"} => = Strict[text=a, paging=Optional.empty]
            {"text":"a","p":1} => ok
            {"text":"a","page_size":1} => page:required
            {"text":"a","page":null} => page:required
            {"z":1,"text":"a","page":1,"b":2} => b:unknown_key, z:unknown_key
            {"text":"a","paging":{}} => paging:unknown_key""")
        .writes(new Strict("a", Optional.empty()), "{\"text\":\"a\"}");
    assertThat(only(validatorOf(Strict.class).validateJson("{\"text\":\"a\",\"pgae\":1}")).params())
        .containsExactly("expected", "page");
  }

  @Validated
  record Open(@Rest Map<@Size(max = 5) String, Integer> others, @Flatten @Nullable Paging paging) {}

  @Test
  void aRestGetsWhatNoPartDeclares() {
    cases(Open.class)
        .rows(
            """
            {"a":1,"page_size":3,"page":2} => = Open[others={a=1}, paging=Paging[page=2, pageSize=3]]
            {"a":1} => = Open[others={a=1}, paging=null]
            {"a":"x","page":0} => a:type, page:too_small
            {"abcdef":1} => abcdef:too_long""")
        .instance(new Open(Map.of("page", 1), new Paging(1, 1)), "page:duplicate_key")
        .instance(new Open(Map.of("p", 1), null), "p:duplicate_key");
  }

  @Validated
  record Extensions(String id, @Rest Map<String, Integer> extra) {}

  @Validated
  @JsonIgnoreProperties("legacy")
  record Extended(@Flatten Extensions extensions, String name, @Flatten Paging paging) {}

  @Test
  void aPartMayHaveTheRest() {
    cases(Extended.class)
        .rows(
            """
            {"x":1,"page":2,"name":"n","id":"i"} => = Extended[extensions=Extensions[id=i, extra={x=1}], name=n, paging=Paging[page=2, pageSize=20]]
            {"x":"1","page":2,"name":"n","id":"i"} => x:type
            {"legacy":"1","page":2,"name":"n","id":"i"} ~> ok
            {"legacy":[1,},"page":2,"name":"n","id":"i"} => :malformed_json""")
        .instance(
            new Extended(new Extensions("i", Map.of("name", 1)), "n", new Paging(1, 1)),
            "name:duplicate_key")
        .instance(
            new Extended(new Extensions("i", Map.of("page", 1)), "n", new Paging(1, 1)),
            "page:duplicate_key");
  }

  @Validated
  record Box<T>(T value, Patch<String> note) {}

  @Validated
  record Middle<T>(@Flatten Box<List<T>> box, @Flatten Optional<Paging> paging) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Outer(int id, @Flatten Optional<Middle<@Positive Integer>> middle, Optional<Outer> next) {}

  @Test
  void flatteningNestsAndTakesGenericAndRecursiveTypes() {
    cases(Outer.class)
        .rows(
            """
            {"id":1} => ok
            {"id":1,"value":[1],"note":null} => = Outer[id=1, middle=Optional[Middle[box=Box[value=[1], note=Patch.null], paging=Optional.empty]], next=Optional.empty]
            {"id":1,"page":1} => value:required
            {"next":{"value":[0],"page":0,"id":2,"x":0},"id":1} => next.value[0]:too_small, next.page:too_small, next.x:unknown_key
            {"id":1,"value":[],"page":1,"x":0} => x:unknown_key""");
  }

  @Test
  void aPartIsNoLevelOfNesting() {
    ValidationOptions two = ValidationOptions.defaults().withMaxDepth(2);
    cases(validatorOf(Outer.class).with(two))
        .rows(
            """
            {"id":1,"value":[1],"page":1,"next":{"id":2}} => ok
            {"id":1,"value":[1],"next":{"id":2,"value":[1]}} => next.value:limit
            {"id":1,"value":[1],"next":{"id":2,"next":{"id":3}}} => next.next:limit""");
  }

  @Validated
  record Audit(@Key(read = false) @Nullable String by, @Key(write = false) String secret) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Account(
      String name,
      @Flatten Optional<Audit> audit,
      @Flatten @Key(read = false) @Nullable Box<Integer> stats,
      @Flatten @Key(write = false) Paging paging) {}

  @Test
  void hiddenKeysAndHiddenPartsStayHidden() {
    Validator<Account> accounts = validatorOf(Account.class);
    String json =
        "{\"name\":\"n\",\"by\":\"me\",\"secret\":\"s\",\"value\":1,\"page\":1,\"page_size\":1}";
    Account whole =
        new Account(
            "n", Optional.of(new Audit("me", "s")), new Box<>(1, Patch.absent()), new Paging(1, 1));
    assertThat(accounts.validateJson(json).orElseThrow())
        .isEqualTo(new Account("n", Optional.of(new Audit(null, "s")), null, new Paging(1, 1)));
    assertThat(
            accounts
                .validateJson("{\"name\":\"n\",\"by\":\"me\",\"page\":1}")
                .orElseThrow()
                .audit())
        .isEmpty();
    assertThat(accounts.toJson(whole)).isEqualTo("{\"name\":\"n\",\"by\":\"me\",\"value\":1}");
    assertThat(only(accounts.validateJson("{\"name\":\"n\",\"page\":1,\"valeu\":1}")).params())
        .isEmpty();

    Validator<Account> storing =
        accounts.with(ValidationOptions.defaults().withHiddenComponents(true));
    assertThat(storing.toJson(whole)).isEqualTo(json);
    assertThat(storing.validateJson(json).orElseThrow()).isEqualTo(whole);

    JsonNode properties = new JsonMapper().readTree(accounts.jsonSchema()).get("properties");
    assertThat(properties.at("/value/readOnly").asBoolean()).isTrue();
    assertThat(properties.at("/page/writeOnly").asBoolean()).isTrue();
    assertThat(new SchemaOracle(accounts).accepts("{\"name\":\"n\",\"page\":1}")).isTrue();
  }

  @Validated(nullIsAbsent = true)
  record Period(@Key(blankIsAbsent = true) String from, int days) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Report(@Flatten Optional<Period> period) {}

  @Test
  void aKeyThatCountsAsAbsentDoesNotBringItsPartIn() {
    cases(Report.class)
        .rows(
            """
            {"from":" ","days":null} => = Report[period=Optional.empty]
            {"from":"a","days":null} => days:required
            {"from":"","days":1} => from:required
            {"from":"a","days":1} => ok
            {"from":null,"x":1} => x:unknown_key""");
    Validator<Strict> form =
        validatorOf(Strict.class).with(ValidationOptions.defaults().withCoercion(true));
    assertThat(form.validate(Map.of("text", "a", "page", "")).orElseThrow().paging()).isEmpty();
    assertThat(form.validate(Map.of("text", "a", "page", List.of("2"))).orElseThrow().paging())
        .hasValue(new Paging(2, 20));
  }

  @Validated
  record Name(@Size(min = 2) String name) {
    Name {
      name = name.strip();
    }
  }

  @Validated
  record Ruled(@Flatten Name name, int limit) {
    @Check
    static boolean fits(Name name, int limit) {
      return name.name().length() <= limit;
    }
  }

  @Test
  void rulesAndConstructorsSeeWholeParts() {
    cases(Ruled.class)
        .rows(
            """
            {"name":" ab ","limit":2} => = Ruled[name=Name[name=ab], limit=2]
            {"name":" a ","limit":0} ~> name:too_short
            {"name":"abc","limit":2} => :check""");
  }

  @Test
  void wrongSyntaxIsFoundWhereItFirstStandsWhoeverOwnsTheKey() {
    for (String json :
        List.of(
            "{\"text\":[1 2],\"page\":tru}",
            "{\"x\":{\"a\":[},\"page\":1}",
            "{\"page\":1,\"x\":[01],\"text\":\"a\",\"exact\":true}",
            "{\"text\":{]},\"page\":1,}",
            "{\"page\":1")) {
      assertWithMessage(json)
          .that(validatorOf(Search.class).validateJson(json).violations())
          .isEqualTo(Validators.any().validateJson(json).violations());
    }
  }

  @Test
  void anUncheckedWriteLeavesANullPartOut() {
    Validator<Search> unchecked =
        validatorOf(Search.class).with(ValidationOptions.defaults().withCheckedWrites(false));
    assertThat(unchecked.toJson(new Search("a", null, true)))
        .isEqualTo("{\"text\":\"a\",\"exact\":true}");
  }

  @Test
  void theSchemaHasThePropertiesOfARecordInPlace() {
    JsonNode schema = new JsonMapper().readTree(validatorOf(Strict.class).jsonSchema());
    assertThat(schema.get("properties").propertyNames())
        .containsExactly("text", "page", "p", "page_size");
    assertThat(schema.get("additionalProperties").asBoolean(true)).isFalse();
  }
}
