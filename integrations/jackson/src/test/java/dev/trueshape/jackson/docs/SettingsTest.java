package dev.trueshape.jackson.docs;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.ValidationResult;
import dev.trueshape.Violation;
import dev.trueshape.jackson.JsonNodes;
import dev.trueshape.jackson.TrueshapeModule;
import dev.trueshape.jackson.ViolationException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The code that docs/jackson.md shows. */
class SettingsTest {
  @Test
  void mapper() throws Exception {
    List<String> report = new ArrayList<>();
    ObjectMapper yaml = YAMLMapper.builder().addModule(new TrueshapeModule()).build();
    try {
      yaml.readValue("- {host-name: a, port: 70000}\n- {port: 80}", Server[].class);
    } catch (ViolationException e) {
      for (Violation violation : e.violations()) {
        report.add(violation.toString());
      }
    }
    assertThat(report)
        .containsExactly(
            "[0].port: Value must be at most 65535",
            "[1].host-name: Value must be present and not null");
  }

  @Test
  void tree() throws Exception {
    JsonNode tree = new YAMLMapper().readTree("main: {host-name: a, port: 80}");
    ValidationResult<Server> main = JsonNodes.validate(ServerValidator.INSTANCE, tree.get("main"));
    assertThat(main.orElseThrow()).isEqualTo(new Server("a", 80));
  }
}
