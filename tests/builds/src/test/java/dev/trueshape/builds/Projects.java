package dev.trueshape.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The projects under {@code src/it}, which are built in a copy. */
final class Projects {
  private Projects() {}

  static Path copyTo(Path folder) throws IOException {
    Path original = Path.of("src", "it");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(original.relativize(file)));
      }
    }
    return folder;
  }

  /** Runs a program with no library but our runtime and annotations, and returns its lines. */
  static List<String> run(String mainClass, String argument, Path... classes)
      throws IOException, InterruptedException {
    Path[] all =
        Stream.concat(Stream.of(classes), Stream.of(Jars.RUNTIME, Jars.ANNOTATIONS))
            .toArray(Path[]::new);
    return Command.jdk(Jars.ROOT, "java", "-cp", Command.path(all), mainClass, argument)
        .assertSuccess();
  }

  /** Returns the text of each file in a folder, which need not exist, by its name. */
  static Map<String, String> filesIn(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      for (Path file : files.toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
