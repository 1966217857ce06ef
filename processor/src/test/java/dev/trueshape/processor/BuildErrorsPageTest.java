package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.processor.diagnostic.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the page of build errors complete. */
class BuildErrorsPageTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\| [^|]+ \\| [^|]+ \\|$");

  @Test
  void everyIdHasOneRowWithItsCauseAndItsFix() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("trueshape.root"), "docs", "build-errors.md"));

    assertThat(ROW.matcher(page).results().map(row -> row.group(1)).toList())
        .containsExactlyElementsIn(Stream.of(Catalogue.values()).map(Catalogue::id).toList());
  }
}
