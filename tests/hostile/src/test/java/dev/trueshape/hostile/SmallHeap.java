package dev.trueshape.hostile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Iterator;
import java.util.List;

/** The programs that {@link SmallHeapTest} runs in a JVM of their own. */
final class SmallHeap {
  /** Every line with a number that this divides is invalid. */
  static final int BAD_EVERY = 1_000;

  @Validated
  record Event(
      @Positive long id,
      @NotBlank String user,
      List<@Size(max = 16) String> tags,
      Nested.Tagged link) {}

  private SmallHeap() {}

  public static void main(String[] args) {
    switch (args[0]) {
      case "lines" -> readLines(Long.parseLong(args[1]));
      case "long-line" -> readPastALongLine();
      default -> readTooMuch();
    }
  }

  private static byte[] line(int number) {
    return ("{\"id\":"
            + (number % BAD_EVERY == 0 ? 0 : number)
            + ",\"user\":\"Zoë "
            + number
            + "\",\"tags\":[\"alpha\",\"beta\"],\"link\":{\"note\":\"passed over twice\",\"type\":\"end\"}}\n")
        .getBytes(UTF_8);
  }

  /** Prints the bytes and lines generated, and the lines that got the result due to them. */
  private static void readLines(long bytes) {
    GeneratedStream input = new GeneratedStream(bytes, index -> line(index + 1));
    Iterator<ValidationResult<Event>> results =
        SmallHeap_EventValidator.INSTANCE.validateJsonLines(input).iterator();
    int right = 0;
    for (int number = 1; results.hasNext(); number++) {
      ValidationResult<Event> result = results.next();
      boolean due =
          number % BAD_EVERY == 0
              ? !result.ok() && result.violations().get(0).params().get("line").equals(number)
              : result.ok() && result.orElseThrow().id() == number;
      right += due ? 1 : 0;
    }
    System.out.print(input.bytesRead() + " " + input.piecesMade() + " " + right);
  }

  /** Prints the results of a line of 100 MB, and of the line after it. */
  private static void readPastALongLine() {
    byte[] filler = "x".repeat(10_000).getBytes(UTF_8);
    InputStream input =
        new SequenceInputStream(
            new GeneratedStream(100_000_000, index -> filler),
            new ByteArrayInputStream(("\n" + new String(line(2), UTF_8)).getBytes(UTF_8)));
    SmallHeap_EventValidator.INSTANCE
        .with(ValidationOptions.defaults().withMaxBytes(1 << 20))
        .validateJsonLines(input)
        .forEach(SmallHeap::print);
  }

  /**
   * Prints the results of documents within the default limits, whose bytes or values do not fit.
   */
  private static void readTooMuch() {
    byte[] spaces = " ".repeat(10_000).getBytes(UTF_8);
    print(
        SmallHeap_EventValidator.INSTANCE.validateJson(
            new GeneratedStream(100_000_000, index -> spaces)));
    print(
        SmallHeap_EventValidator.INSTANCE.validateJson(
            "{\"tags\":[" + "\"a\",".repeat(2_000_000) + "\"a\"]}"));
    print(SmallHeap_EventValidator.INSTANCE.validateJson(line(1)));
  }

  private static void print(ValidationResult<?> result) {
    System.out.println(result.ok() ? "ok" : result.violations().get(0).message());
  }
}
