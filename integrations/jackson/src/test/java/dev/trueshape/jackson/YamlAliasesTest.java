package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.CBOR;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.describe;
import static dev.trueshape.jackson.Mappers.faults;
import static dev.trueshape.jackson.Mappers.violations;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.Model.Cat;
import dev.trueshape.jackson.Model.Name;
import dev.trueshape.jackson.Model.Pet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.util.StringQuotingChecker;

/** Aliases, merge keys and tags within one validated value. */
class YamlAliasesTest {
  private static final ValidationOptions DEFAULTS = ValidationOptions.defaults();

  @Validated
  record Any(Object v) {}

  private static final class QuoteAllNames extends StringQuotingChecker.Default {
    private static final long serialVersionUID = 1L;

    @Override
    public boolean needToQuoteName(String name) {
      return true;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [&a x, *a, a]                               | ["x","x","a"]
          [&a 1.10, *a, &b true, *b, &c null, *c]     | [1.10,1.10,true,true,null,null]
          [&a '1', *a, &b !!binary aGk=, *b]          | ["1","1","aGk=","aGk="]
          [&a "\\u00e9\\n\\ud800", *a]                | ["\\u00e9\\n\\ud800","\\u00e9\\n\\ud800"]
          [&a {k: &b [1]}, *a, *b]                    | [{"k":[1]},{"k":[1]},[1]]
          [&a [], &b [*a], *b]                        | [[],[[]],[[]]]
          [&a [1], *a, &a 2, *a]                      | [[1],[1],2,2]
          [&a [&a 1, *a], *a]                         | [[1,1],1]
          [&a {&b k: 1, &c '2': 2}, *a, *b, *c]       | [{"k":1,"2":2},{"k":1,"2":2},"k","2"]
          [&a {x: 1}, {<<: *a, y: 2}]                 | [{"x":1},{"x":1,"y":2}]
          [&a {x: 1}, {<<: *a, x: 2}, {x: 3, <<: *a}] | [{"x":1},{"x":2},{"x":3}]
          [&a {x: 1}, &b {x: 2, y: 2}, {<<: [*a, *b]}]| [{"x":1},{"x":2,"y":2},{"x":1,"y":2}]
          [&a [{x: 1}], {<<: *a}]                     | [[{"x":1}],{"x":1}]
          [&a {<<: {x: 1, y: 1}, y: 2}, {<<: *a}]     | [{"x":1,"y":2},{"x":1,"y":2}]
          [{<<: &a {x: 1}, x: 2}, *a]                 | [{"x":2},{"x":1}]
          {a: 1, <<: {b: 2}, c: 3}                    | {"a":1,"b":2,"c":3}
          {<<: {k: {x: 1}}, k: {y: 2}}                | {"k":{"y":2}}
          {<<: [], x: <<}                             | {"x":"<<"}
          {!!merge <<: {x: 1}}                        | {"x":1}
          [{"<<": {x: 1}}, {!!str <<: 1}]             | [{"<<":{"x":1}},{"<<":1}]
          {'<<': 1, <<: {x: 2}}                       | {"<<":1,"x":2}
          !!seq [!!str 1, !!int '2', !!map {}, ! a]   | ["1",2,{},"a"]
          [!!timestamp 2030-01-31, {!!int 1: a}]      | ["2030-01-31",{"1":"a"}]
          """)
  void resolved(String yaml, String json) throws Exception {
    // As text, so that the order of keys counts.
    assertThat(JSON.writeValueAsString(YAML.readValue("v: " + yaml, Any.class)))
        .isEqualTo(JSON.writeValueAsString(JSON.readValue("{\"v\":" + json + "}", Any.class)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [*secret, &secret 1]        | /v/0 unreadable     | anchor comes before it
          {a/b: {<<: *secret}}        | /v/a~1b/<< unreadable | anchor comes before it
          &secret [1, [*secret]]      | /v/1/0 unreadable   | has no end
          &secret {<<: *secret}       | /v/<< unreadable    | has no end
          [{&secret 1: a}, *secret]   | /v/1 unreadable     | quote the key
          {<<: secret}                | /v/<< type          | merge key
          {<<: [{}, [secret]]}        | /v/<< type          | merge key
          {<<: {}, <<: {}}            | /v/<< duplicate_key | <<: [*a, *b]
          {<<: {x: 1}, x: 2, x: 3}    | /v/x duplicate_key  | only once
          {<<: {x: 1, x: 2}}          | /v/x duplicate_key  | only once
          !secret name                | /v type             | YAML tag
          [1, !secret [a]]            | /v/1 type           | YAML tag
          {!secret k: 1}              | /v/k type           | YAML tag
          !!bool secret               | /v type             | YAML tag
          !!int secret                | /v type             | YAML tag
          """)
  void refused(String yaml, String fault, String cause) throws Exception {
    List<Violation> violations = violations(() -> YAML.readValue("v: " + yaml, Any.class));
    assertThat(describe(violations)).containsExactly(fault);
    assertThat(violations.get(0).message()).contains(cause);
    assertThat(violations.get(0).message()).doesNotContain("secret");
  }

  @Test
  void aMergeMaySupplyTheTagOfAUnion() throws Exception {
    String yaml = "- &tom {type: cat, name: Tom, age: 3}\n- *tom\n- age: 4\n  <<: *tom";
    assertThat(YAML.readValue(yaml, Pet[].class))
        .isEqualTo(new Pet[] {TOM, TOM, new Cat("Tom", 4)});
  }

  @Test
  void aValueIsValidatedWhereverItIsUsed() throws Exception {
    String yaml = "[&a {type: cat, name: ' ', age: 3}, *a, {<<: *a, name: Tom}]";
    assertThat(faults(() -> YAML.readValue(yaml, Pet[].class)))
        .containsExactly("/0/name blank", "/1/name blank");
  }

  @Test
  void anAnchorEndsWithItsDocument() throws Exception {
    assertThat(faults(() -> YAML.readerFor(Any.class).readValues("v: &a 1\n---\nv: *a").readAll()))
        .containsExactly("/v unreadable");
  }

  @Test
  void otherFormatsHaveNoMergeKey() throws Exception {
    Any any = new Any(Map.of("<<", Map.of("x", "y")));
    for (ObjectMapper mapper : List.of(JSON, CBOR)) {
      assertThat(mapper.readValue(mapper.writeValueAsBytes(any), Any.class)).isEqualTo(any);
    }
    assertThat(YAML.convertValue(any, Any.class)).isEqualTo(any);
    assertThat(YAML.treeToValue(YAML.valueToTree(any), Any.class)).isEqualTo(any);
  }

  @Test
  void anOrdinaryKeyIsNeverWrittenAsAMergeKey() throws Exception {
    Any any = new Any(Map.of("<<", Map.of("x", "y")));
    assertThat(faults(() -> YAML.writeValueAsString(List.of(any))))
        .containsExactly("/0/v/<< not_allowed");
    assertThat(faults(() -> YAML.writeValueAsString(Map.of(new Name("<<"), 1))))
        .containsExactly("/Name[value=<<] not_allowed");
    assertThat(YAML.writeValueAsString(new Any("<<"))).isEqualTo("---\nv: \"<<\"\n");

    YAMLFactory factory = YAMLFactory.builder().stringQuotingChecker(new QuoteAllNames()).build();
    ObjectMapper quoting = YAMLMapper.builder(factory).addModule(new TrueshapeModule()).build();
    assertThat(quoting.readValue(quoting.writeValueAsString(any), Any.class)).isEqualTo(any);
  }

  @Test
  void aBillionLaughs() throws Exception {
    StringBuilder yaml = new StringBuilder("v:\n- &a0 lol\n");
    for (int i = 1; i < 100; i++) {
      yaml.append("- &a%d [%s]\n".formatted(i, ("*a" + (i - 1) + ", ").repeat(10)));
    }
    assertLimit(DEFAULTS, yaml.toString(), "maxValues");
    assertLimit(DEFAULTS.withMaxValues(Long.MAX_VALUE), yaml.toString(), "maxBytes");
  }

  @Test
  void aliasesMayRepeatAsManyValuesAsTheLimit() throws Exception {
    String yaml = "v: [&a [1, 2], *a, *a]";
    assertThat(yaml(DEFAULTS.withMaxValues(10)).readValue(yaml, Any.class))
        .isEqualTo(YAML.readValue("v: [[1, 2], [1, 2], [1, 2]]", Any.class));
    assertThat(faults(() -> yaml(DEFAULTS.withMaxValues(5)).readValue(yaml, Any.class)))
        .containsExactly("/v/2 limit");
  }

  @Test
  void mergesCountEvenIfTheyAddNothing() throws Exception {
    ValidationOptions options = DEFAULTS.withMaxValues(100);
    assertLimit(options, "v: {<<: [&a {x: 1}, " + "*a, ".repeat(100) + "]}", "maxValues");
    assertLimit(options, "v: " + "{<<: ".repeat(60) + "{x: 1, y: 2}" + "}".repeat(60), "maxValues");
  }

  @Test
  void maxBytesHoldsBeforeAndAfterExpansion() throws Exception {
    ValidationOptions options = DEFAULTS.withMaxBytes(100);
    assertLimit(options, "v: [&a " + "x".repeat(60) + ", *a]", "maxBytes");
    String longKeys = "v: [&a {" + "x".repeat(1000) + ": 1}" + ", *a".repeat(15) + "]";
    assertLimit(DEFAULTS.withMaxBytes(15_500), longKeys, "maxBytes");
    assertLimit(options, "v: {<<: {k: " + "x".repeat(20_000) + "}, k: 1}", "maxBytes");
  }

  @Test
  void aliasesCannotNestPastMaxDepth() throws Exception {
    StringBuilder yaml = new StringBuilder("v:\n- &a0 1\n");
    for (int i = 1; i < 50; i++) {
      yaml.append("- &a%d %s*a%d %s\n".formatted(i, "[".repeat(400), i - 1, "]".repeat(400)));
    }
    assertLimit(DEFAULTS, yaml.toString(), "maxDepth");
  }

  private static void assertLimit(ValidationOptions options, String yaml, String option) {
    List<Violation> violations = violations(() -> yaml(options).readValue(yaml, Any.class));
    assertThat(violations.stream().map(Violation::code).toList()).containsExactly("limit");
    assertThat(violations.get(0).message()).contains("raise " + option);
  }

  private static ObjectMapper yaml(ValidationOptions options) {
    return YAMLMapper.builder().addModule(new TrueshapeModule(options)).build();
  }
}
