package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.CBOR;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.faults;

import dev.trueshape.jackson.Model.Point;
import dev.trueshape.jackson.YamlAliasesTest.Any;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLReadFeature;
import tools.jackson.dataformat.yaml.YAMLSchema;

/** Where Jackson 3's parsers give other tokens than Jackson 2's, which read YAML 1.1. */
class Jackson3ParsersTest {
  @Test
  void anEmptyDocumentMayBeAnObject() throws Exception {
    ObjectMapper mapper =
        YamlInBeansTest.mapper(
            YAMLFactory.builder().enable(YAMLReadFeature.EMPTY_DOCUMENT_AS_EMPTY_OBJECT).build());
    assertThat(faults(() -> mapper.readValue("", Any.class))).containsExactly("/v required");
  }

  @Test
  void theParsersSchemaTypesPlainScalars() throws Exception {
    String yaml = "v: [~, True, 0x1f]";
    assertThat(YAML.readValue(yaml, Any.class).v()).isEqualTo(List.of("~", "True", "0x1f"));
    ObjectMapper core =
        YamlInBeansTest.mapper(YAMLFactory.builder().yamlSchema(YAMLSchema.CORE).build());
    assertThat(core.readValue(yaml, Any.class))
        .isEqualTo(JSON.readValue("{\"v\":[null,true,31]}", Any.class));
  }

  @Test
  void tagsAreThoseOfYaml12() {
    assertThat(YAML.readValue("v: ! 3", Any.class).v()).isEqualTo("3");
    assertThat(faults(() -> YAML.readValue("v: !!bool yes", Any.class))).containsExactly("/v type");
  }

  @Test
  void cborSimpleValuesAreNotText() throws Exception {
    assertThat(faults(() -> CBOR.readValue(new byte[] {(byte) 0x82, 1, (byte) 0xf0}, Point.class)))
        .containsExactly("/1 type");
    byte[] simple = {(byte) 0xa1, 0x61, 'v', (byte) 0xf0};
    assertThat(faults(() -> CBOR.readValue(simple, Any.class))).containsExactly("/v type");
  }
}
