package dev.trueshape.hostile.fuzz;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.ValidationResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's corpus, without Jazzer. */
class CorpusTest {
  static List<Path> corpus() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/fuzz-corpus"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("corpus")
  void anInputShowsNoFaultWholeOrCutOff(Path file) throws IOException {
    byte[] input = Files.readAllBytes(file);
    for (int length = input.length; length >= 0; length -= 1 + input.length / 64) {
      JsonFuzzer.fuzzerTestOneInput(Arrays.copyOf(input, length));
    }
  }

  /** A seed that stopped being valid would leave the fuzzer nothing to compare. */
  @ParameterizedTest
  @MethodSource("corpus")
  void anInputIsValidIfItsNameSaysSo(Path file) throws IOException {
    ValidationResult<Sample> result =
        SampleValidator.INSTANCE.validateJson(Files.readAllBytes(file));
    assertWithMessage("%s", result)
        .that(result.ok())
        .isEqualTo(file.getFileName().toString().startsWith("valid-"));
  }
}
