package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.TrueshapeModule;
import dev.trueshape.jackson.ViolationException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The Jackson module looks into the YAML parser, and Spring Boot brings another version of it. */
class YamlAliasesTest {
  private static final ObjectMapper YAML =
      YAMLMapper.builder().addModule(new TrueshapeModule()).build();

  @Validated
  record Route(String from, String to) {}

  @Validated
  record Labels(Map<String, String> labels) {}

  @Test
  void aliasesAndMergeKeysAreResolved() {
    assertThat(YAML.readValue("[&r {from: &a x, to: y}, {<<: *r, to: *a}]", Route[].class))
        .isEqualTo(new Route[] {new Route("x", "y"), new Route("x", "x")});
  }

  @Test
  void tagsAreSeen() {
    ViolationException e =
        assertThrows(
            ViolationException.class, () -> YAML.readValue("{from: !env x, to: y}", Route.class));
    assertThat(e.violations().get(0).pointer()).isEqualTo("/from");
  }

  @Test
  void aKeyIsNotWrittenAsAMergeKey() {
    ViolationException e =
        assertThrows(
            ViolationException.class, () -> YAML.writeValueAsString(new Labels(Map.of("<<", "x"))));
    assertThat(e.violations().get(0).pointer()).isEqualTo("/labels/<<");
  }
}
