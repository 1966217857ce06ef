package dev.trueshape.examples.geojson;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The fixtures of the geojson/schema project, and two maps from Natural Earth. */
class PublicDataTest {
  private static Path corpus(String name) {
    String folder = System.getProperty("trueshape.corpora", "");
    assumeFalse(folder.isEmpty(), "Set trueshape.corpora to the folder of public test data");
    return Path.of(folder, name);
  }

  @Test
  void eachFixtureGetsTheVerdictOfItsFolder() throws IOException {
    Path corpus = corpus("geojson");
    List<Path> fixtures;
    try (Stream<Path> files = Files.walk(corpus)) {
      fixtures = files.filter(file -> file.toString().endsWith(".json")).toList();
    }
    assertThat(fixtures).hasSize(66);
    for (Path fixture : fixtures) {
      Run run = Run.of(fixture);
      assertWithMessage("%s", run)
          .that(run.status())
          .isEqualTo(fixture.startsWith(corpus.resolve("valid")) ? 0 : 1);
    }
  }

  @Test
  void naturalEarthIsValid() {
    Path corpus = corpus("natural-earth");
    Run run =
        Run.of(
            corpus.resolve("ne_110m_admin_0_countries.json"),
            corpus.resolve("ne_110m_populated_places_simple.json"));
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out().get(0)).contains("valid FeatureCollection of 177 features");
    assertThat(run.out().get(1)).endsWith("of 243 features (243 Point) with 243 positions");
  }
}
