package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.faults;
import static dev.trueshape.jackson.Mappers.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.jackson.Model.Node;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.UserId;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.ObjectMapper;

class OptionsTest {
  private static final ValidationOptions DEFAULTS = ValidationOptions.defaults();

  private static String nested(int levels) {
    return "{\"children\":[".repeat(levels) + "]}".repeat(levels);
  }

  @Test
  void coercionIsTheModulesOption() throws Exception {
    String json = "[{\"type\":\"cat\",\"name\":\"Tom\",\"age\":\"3\"}]";
    assertThat(faults(() -> JSON.readValue(json, Pet[].class))).containsExactly("/0/age type");
    assertThat(Mappers.json(DEFAULTS.withCoercion(true)).readValue(json, Pet[].class))
        .isEqualTo(new Pet[] {TOM});
  }

  @Test
  void depthIsLimitedByTheOptions() throws Exception {
    ObjectMapper shallow = Mappers.json(DEFAULTS.withMaxDepth(4));
    assertThat(shallow.readValue(nested(2), Node.class).children()).hasSize(1);
    assertThat(faults(() -> shallow.readValue(nested(3), Node.class)))
        .containsExactly("/children/0/children/0 limit");
  }

  @Test
  void depthIsLimitedByTheParserToo() throws Exception {
    assertThrows(
        StreamConstraintsException.class, () -> JSON.readValue(nested(100_000), Node.class));
  }

  @Test
  void endlessValueEndsAtMaxBytes() throws Exception {
    InputStream endless =
        new InputStream() {
          private long position;

          @Override
          public int read() {
            return position++ == 0 ? '[' : position % 2 == 0 ? '1' : ',';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            for (int i = 0; i < length; i++) {
              into[offset + i] = (byte) read();
            }
            return length;
          }
        };
    ObjectMapper mapper = Mappers.json(DEFAULTS.withMaxBytes(50_000));
    assertThat(violations(() -> mapper.readValue(endless, UserId[].class)).get(0).params())
        .containsEntry("option", "maxBytes");
  }

  @Test
  void violationsAreLimitedAcrossAContainer() throws Exception {
    ObjectMapper mapper = Mappers.json(DEFAULTS.withMaxViolations(2));
    assertThat(
            violations(() -> mapper.readValue("[0,0,0,0]", UserId[].class)).stream()
                .map(Violation::code)
                .toList())
        .containsExactly("too_small", "too_small", "limit")
        .inOrder();
  }
}
