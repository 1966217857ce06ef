package dev.trueshape.benchmarks.processing;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A way to compile the records. */
enum Contender {
  PLAIN("javac alone", "", "", "", 0),
  TRUESHAPE("Trueshape", "trueshape-", "@dev.trueshape.annotations.Validated", "", 1),
  ADOPTED("Trueshape, one line for the package", "trueshape-", "", "", 1),
  AVAJE(
      "avaje-jsonb + avaje-validator",
      "avaje-",
      "@io.avaje.jsonb.Json @jakarta.validation.Valid",
      "@jakarta.validation.Valid",
      2);

  final String title;

  /** What asks this contender to process a record. */
  final String onRecord;

  /** What asks it to validate a nested record too. */
  final String onNested;

  /** How many source files it must generate for each record. */
  final int filesPerRecord;

  private final String jarPrefix;

  Contender(String title, String jarPrefix, String onRecord, String onNested, int filesPerRecord) {
    this.title = title;
    this.jarPrefix = jarPrefix;
    this.onRecord = onRecord;
    this.onNested = onNested;
    this.filesPerRecord = filesPerRecord;
  }

  /** Returns what asks this contender to process a whole package, or nothing. */
  String onPackage() {
    return this == ADOPTED
        ? "@dev.trueshape.annotations.Validated(jackson = true, nullableByDefault = true)"
        : "";
  }

  /** Returns javac's options, which give it this contender's jars and no other's. */
  List<String> options() {
    if (this == PLAIN) {
      return List.of("-cp", jars("jakarta.", "jspecify"), "-proc:none");
    }
    String jars = jars("jakarta.", "jspecify", jarPrefix);
    return List.of("-cp", jars, "--processor-path", jars);
  }

  private static String jars(String... prefixes) {
    return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
        .filter(jar -> Stream.of(prefixes).anyMatch(Path.of(jar).toFile().getName()::startsWith))
        .collect(joining(File.pathSeparator));
  }
}
