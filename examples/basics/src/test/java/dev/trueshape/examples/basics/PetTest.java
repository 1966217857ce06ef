package dev.trueshape.examples.basics;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PetTest {
  @Test
  void theTagChoosesTheRecord() {
    Pet pet =
        PetValidator.INSTANCE
            .validateJson("{\"name\": \"Moss\", \"age\": 6, \"type\": \"cat\"}")
            .orElseThrow();
    assertThat(pet).isEqualTo(new Pet.Cat("Moss", 6));
    assertThat(PetValidator.INSTANCE.toJson(pet))
        .isEqualTo("{\"type\":\"cat\",\"name\":\"Moss\",\"age\":6}");
  }

  @Test
  void onlyTheChosenRecordReports() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, UTF_8);

    String json =
        """
        {"type": "dog", "name": " ", "lastSeen": [12, 3]}""";
    ValidationResult<Pet> result = PetValidator.INSTANCE.validateJson(json);
    result.violations().forEach(out::println);

    List<String> lines = printed.toString(UTF_8).lines().toList();
    assertThat(lines)
        .containsExactly(
            "name: Value must not be blank", "lastSeen: Value must have exactly 3 items")
        .inOrder();
    assertThat(Files.readString(Path.of("../../README.md"))).contains(String.join("\n", lines));
  }

  @Test
  void anUnknownTagListsTheKnownOnes() {
    assertThat(PetValidator.INSTANCE.validate(Map.of("type", "fish")).violations().toString())
        .isEqualTo("[type: Value must be one of \"cat\", \"dog\"]");
  }
}
