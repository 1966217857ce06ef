package dev.trueshape.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A program that has run to its end, in a process of its own and on the JDK of the tests. */
record Command(int exitCode, String output) {
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  /** These programs end before the optimizing JIT would pay for itself. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** Runs one of the JDK's tools. */
  static Command jdk(Path folder, String tool, Object... arguments)
      throws IOException, InterruptedException {
    return run(folder, JDK.resolve("bin").resolve(tool), List.of(arguments));
  }

  static Command run(Path folder, Path program, List<?> arguments)
      throws IOException, InterruptedException {
    List<String> words =
        Stream.concat(Stream.of(program), arguments.stream()).map(Object::toString).toList();
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", JDK.toString());
    builder.environment().merge("MAVEN_OPTS", QUICK_START, (given, ours) -> given + " " + ours);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Command(process.waitFor(), output);
  }

  /** Returns a class path or a module path. */
  static String path(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** Asserts that the program succeeded, and returns the lines that it printed. */
  List<String> assertSuccess() {
    assertWithMessage("the exit code after:\n%s", output).that(exitCode).isEqualTo(0);
    // A JVM announces the options that it takes from the environment.
    return output.lines().filter(line -> !line.contains("Picked up ")).toList();
  }
}
