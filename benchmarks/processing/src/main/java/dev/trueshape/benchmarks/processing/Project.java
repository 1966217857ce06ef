package dev.trueshape.benchmarks.processing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Some records on disk, annotated for one contender. */
final class Project {
  private static final int RECORDS_PER_PACKAGE = 500;

  /** The quantity is boxed, since avaje-validator cannot check two bounds on an {@code int}. */
  private static final String RECORD =
      """
      package %s;

      import jakarta.validation.constraints.*;
      import java.math.BigDecimal;
      import java.time.LocalDate;
      import java.util.List;

      %s
      public record Item%d(
          @NotBlank @Size(max = 80) String name,
          @Email String email,
          @Pattern(regexp = "[A-Z]{3}") String code,
          @Min(1) @Max(999) Integer quantity,
          @Positive BigDecimal price,
          @Past LocalDate created,
          @Size(max = 10) List<@NotBlank String> tags,
          %s parent) {}
      """;

  private final Path folder;
  private final Contender contender;
  private final int size;

  /** Writes the records. Each but the first holds another, so that they form a binary tree. */
  Project(Path folder, Contender contender, int size) throws IOException {
    this.folder = folder;
    this.contender = contender;
    this.size = size;
    List<String> files = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String parent = i == 0 ? "String" : contender.onNested + " " + nameOf(i / 2);
      String file = "src/" + nameOf(i).replace('.', '/') + ".java";
      Files.createDirectories(folder.resolve("src").resolve(packageOf(i)));
      Files.writeString(
          folder.resolve(file), RECORD.formatted(packageOf(i), contender.onRecord, i, parent));
      files.add(file);
    }
    for (int i = 0; i < size; i += RECORDS_PER_PACKAGE) {
      String file = "src/" + packageOf(i) + "/package-info.java";
      Files.writeString(
          folder.resolve(file), contender.onPackage() + " package " + packageOf(i) + ";");
      files.add(file);
    }
    Files.write(folder.resolve("files"), files);
  }

  private static String packageOf(int record) {
    return "p" + record / RECORDS_PER_PACKAGE;
  }

  private static String nameOf(int record) {
    return packageOf(record) + ".Item" + record;
  }

  /** Compiles from scratch in a new JVM, and returns the seconds from its start to its exit. */
  double compile() throws IOException, InterruptedException {
    Path out = emptied(folder.resolve("out"));
    Path log = folder.resolve("javac.log");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home", ""), "bin", "javac").toString());
    command.addAll(contender.options());
    command.addAll(List.of("-d", "out", "@files"));
    ProcessBuilder javac =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());

    long start = System.nanoTime();
    int exitCode = javac.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;

    if (exitCode != 0 || generatedIn(out) != (long) size * contender.filesPerRecord) {
      throw new IllegalStateException(contender.title + " did not do its work; see " + log);
    }
    return seconds;
  }

  private static long generatedIn(Path out) throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files.filter(file -> file.toFile().getName().matches("Item.*\\.java")).count();
    }
  }

  private static Path emptied(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    return Files.createDirectories(folder);
  }
}
