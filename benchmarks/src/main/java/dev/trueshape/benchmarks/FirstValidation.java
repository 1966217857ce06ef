package dev.trueshape.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.benchmarks.contenders.JacksonHibernate;
import dev.trueshape.benchmarks.contenders.Trueshape;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Times the first validation in a new JVM, with the library's set-up. This runs outside JMH, whose
 * harness would load and warm much of the JDK before the clock starts.
 */
public final class FirstValidation {
  private FirstValidation() {}

  /** Validates the order on standard input with the library named, and prints the nanoseconds. */
  public static void main(String[] args) throws IOException {
    byte[] json = System.in.readAllBytes();
    boolean ours = args[0].equals("TRUESHAPE");
    long start = System.nanoTime();
    Object order = ours ? Trueshape.order(json) : JacksonHibernate.order(json);
    long nanos = System.nanoTime() - start;
    Proof.require(order.equals(Orders.plain()), "The first validation gave another value");
    System.out.println(nanos);
  }

  /** Starts a JVM and returns the nanoseconds that its first validation took. */
  static double measure(Entry.Library library) throws IOException, InterruptedException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FirstValidation.class.getName(),
                library.name())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream input = jvm.getOutputStream()) {
      input.write(Documents.compact(Orders.plain()));
    }
    String printed = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    Proof.require(jvm.waitFor() == 0, "The first validation failed for " + library);
    return Double.parseDouble(printed.strip());
  }
}
