package dev.trueshape.examples.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** What one run of the checker printed, and its exit status. */
record Run(int status, List<String> out, List<String> err) {
  static Run of(Object... files) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Checker(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
            .run(Stream.of(files).map(Object::toString).toList());
    return new Run(
        status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }
}
