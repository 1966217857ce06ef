package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Input that is larger than the heap, in a JVM with 64 MB. */
class SmallHeapTest {
  /** Twice the heap, unless a longer run is asked for. */
  private static final long STREAM_BYTES = Long.getLong("trueshape.streamMegabytes", 128) << 20;

  private static String run(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx64m", "-Xss512k", "-cp", System.getProperty("java.class.path")));
    command.add(SmallHeap.class.getName());
    command.addAll(List.of(args));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).isEqualTo(0);
    return output;
  }

  @Test
  void aStreamLargerThanTheHeapIsReadLineByLine() throws Exception {
    long[] counts =
        Arrays.stream(run("lines", Long.toString(STREAM_BYTES)).split(" "))
            .mapToLong(Long::parseLong)
            .toArray();
    assertWithMessage("bytes read").that(counts[0]).isAtLeast(STREAM_BYTES);
    assertWithMessage("lines with the right result").that(counts[2]).isEqualTo(counts[1]);
  }

  @Test
  void aLineLargerThanTheHeapIsALimitAndTheNextIsRead() throws Exception {
    assertThat(run("long-line").lines().toList())
        .containsExactly(
            "Value must be at most 1048576 bytes long; raise maxBytes to allow more", "ok")
        .inOrder();
  }

  @Test
  void runningOutOfMemoryIsAViolationAndTheNextDocumentIsRead() throws Exception {
    String tooLarge = "Value must fit in memory; lower maxBytes or give the JVM a larger heap";
    assertThat(run("too-much").lines().toList())
        .containsExactly(tooLarge, tooLarge, "ok")
        .inOrder();
  }
}
