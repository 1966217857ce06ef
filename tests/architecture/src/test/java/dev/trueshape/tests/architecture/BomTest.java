package dev.trueshape.tests.architecture;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BomTest {
  @Test
  void theBomHasEveryPublishedModuleAndNoOther() throws IOException {
    List<String> published = new ArrayList<>();
    for (String module : valuesOf("module", Modules.ROOT)) {
      Path folder = Modules.ROOT.resolve(module);
      if (!valuesOf("maven.install.skip", folder).contains("true")) {
        published.add(
            valuesOf("artifactId", folder).stream()
                .filter(id -> !id.equals("trueshape-parent"))
                .findFirst()
                .orElseThrow());
      }
    }

    assertThat(
            valuesOf("artifactId", Modules.ROOT.resolve("bom")).stream()
                .filter(id -> !id.endsWith("-plugin"))
                .toList())
        .containsExactlyElementsIn(published);
  }

  @Test
  void theBomHasTheProjectsVersion() throws IOException {
    assertThat(valuesOf("version", Modules.ROOT.resolve("bom")).get(0))
        .isEqualTo(valuesOf("version", Modules.ROOT).get(0));
  }

  private static List<String> valuesOf(String element, Path module) throws IOException {
    return Pattern.compile("<" + Pattern.quote(element) + ">([^<]*)<")
        .matcher(Files.readString(module.resolve("pom.xml")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
