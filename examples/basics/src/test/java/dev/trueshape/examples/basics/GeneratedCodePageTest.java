package dev.trueshape.examples.basics;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The validator in the docs is a golden file: it is what the processor wrote in this build. */
class GeneratedCodePageTest {
  private static final Path PAGE = Path.of("../../docs/generated-code.md");
  private static final Path VALIDATOR =
      Path.of(
          "target/generated-sources/annotations/dev/trueshape/examples/basics/Pet_DogValidator.java");
  private static final String OPENING = "<!-- generated -->\n```java\n";

  @Test
  void thePageShowsTheCurrentValidator() throws IOException {
    String page = Files.readString(PAGE);
    int start = page.indexOf(OPENING) + OPENING.length();
    String current =
        page.substring(0, start)
            + Files.readString(VALIDATOR)
            + page.substring(page.indexOf("```", start));
    if (Boolean.getBoolean("trueshape.updateGolden")) {
      Files.writeString(PAGE, current);
    }
    assertWithMessage("If the change is meant, run again with -Dtrueshape.updateGolden=true")
        .that(Files.readString(PAGE))
        .isEqualTo(current);
  }
}
