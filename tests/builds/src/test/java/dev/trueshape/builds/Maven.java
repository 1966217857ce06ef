package dev.trueshape.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Maven that runs these tests, with a local repository of its own. That holds our freshly
 * packaged jars, and links to the user's repository for all else, so nothing is downloaded twice
 * and nothing of ours is installed there.
 */
final class Maven {
  private static final Path PROGRAM = Path.of(System.getProperty("outer.maven"), "bin", "mvn");
  private static final Path USERS_REPOSITORY = Path.of(System.getProperty("outer.repository"));

  private final Path repository;

  Maven(Path repository) throws IOException {
    this.repository = repository;
    linkAllBut("dev", USERS_REPOSITORY, repository);
    linkAllBut("trueshape", USERS_REPOSITORY.resolve("dev"), repository.resolve("dev"));
    install("parent", Jars.ROOT.resolve("pom.xml"), ".pom");
    install("annotations", Jars.ROOT.resolve("annotations/pom.xml"), ".pom");
    install("runtime", Jars.ROOT.resolve("runtime/pom.xml"), ".pom");
    install("processor", Jars.ROOT.resolve("processor/dependency-reduced-pom.xml"), ".pom");
    for (String module : List.of("annotations", "runtime", "processor")) {
      install(module, Jars.ours(module), ".jar");
    }
  }

  Command run(Path project, String... arguments) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("-B", "-Dmaven.repo.local=" + repository));
    if (Boolean.getBoolean("outer.offline")) {
      all.add("--offline");
    }
    all.addAll(List.of(arguments));
    return Command.run(project, PROGRAM, all);
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.exists(from) ? Files.list(from) : Stream.empty()) {
      for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  private void install(String module, Path file, String extension) throws IOException {
    String artifact = "trueshape-" + module;
    Path folder = repository.resolve(Path.of("dev", "trueshape", artifact, Jars.VERSION));
    Files.createDirectories(folder);
    Files.copy(file, folder.resolve(artifact + "-" + Jars.VERSION + extension));
  }

  /** Removes the links, so that nothing which cleans up can ever follow one. */
  void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(repository, 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }
}
