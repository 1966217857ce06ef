package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One write leaves its array for the next, and neither sees the other's text. */
class SharedRoomTest {
  private static final Validator<String> TEXT = Validators.string();

  @Test
  void threadsGetTheirOwnText() throws Exception {
    List<Callable<Void>> writers = IntStream.range(0, 24).mapToObj(SharedRoomTest::writer).toList();
    ExecutorService threads = Executors.newFixedThreadPool(writers.size());
    try {
      for (Future<Void> done : threads.invokeAll(writers)) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  private static Callable<Void> writer(int seed) {
    return () -> {
      Random random = new Random(seed);
      for (int i = 0; i < 500; i++) {
        String text = Character.toString('a' + seed).repeat(random.nextInt(20_000));
        assertThat(TEXT.toJson(text)).isEqualTo('"' + text + '"');
      }
      return null;
    };
  }

  @Test
  void aStreamMayWriteSomethingElseMeanwhile() throws IOException {
    ByteArrayOutputStream stream =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int from, int length) {
            assertThat(TEXT.toJson("b".repeat(2_000))).hasLength(2_002);
            super.write(bytes, from, length);
          }
        };

    TEXT.writeJson("a".repeat(3_000), stream);

    assertThat(stream.toString(StandardCharsets.UTF_8)).isEqualTo('"' + "a".repeat(3_000) + '"');
  }

  @Test
  void aLargeArrayDoesNotLiftTheLimit() {
    Validator<String> small = TEXT.with(ValidationOptions.defaults().withMaxBytes(2_000));

    assertThat(TEXT.toJson("a".repeat(100_000))).hasLength(100_002);
    assertThrows(ValidationException.class, () -> small.toJson("é".repeat(1_500)));
  }
}
