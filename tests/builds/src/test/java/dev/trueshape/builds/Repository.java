package dev.trueshape.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository for one test. It holds our freshly packaged jars, and links to the
 * user's repository for all else, so nothing is downloaded twice and nothing of ours is installed
 * there.
 */
final class Repository {
  private static final Path USERS = Path.of(System.getProperty("outer.repository"));

  private final Path folder;

  Repository(Path folder) throws IOException {
    this.folder = folder;
    linkAllBut("dev", USERS, folder);
    linkAllBut("trueshape", USERS.resolve("dev"), folder.resolve("dev"));
    install("parent", Jars.ROOT.resolve("pom.xml"), ".pom");
    install("bom", Jars.ROOT.resolve("bom/pom.xml"), ".pom");
    install("annotations", Jars.ROOT.resolve("annotations/pom.xml"), ".pom");
    install("runtime", Jars.ROOT.resolve("runtime/pom.xml"), ".pom");
    install("processor", Jars.ROOT.resolve("processor/dependency-reduced-pom.xml"), ".pom");
    for (String module : List.of("annotations", "runtime", "processor")) {
      install(module, Jars.ours(module), ".jar");
    }
  }

  /** Returns the options that make Maven or Gradle use this repository, offline if the build is. */
  List<String> options() {
    String local = "-Dmaven.repo.local=" + folder;
    return Boolean.getBoolean("outer.offline") ? List.of(local, "--offline") : List.of(local);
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
    Path home = folder.resolve(Path.of("dev", "trueshape", artifact, Jars.VERSION));
    Files.createDirectories(home);
    Files.copy(file, home.resolve(artifact + "-" + Jars.VERSION + extension));
  }

  /** Removes the links, so that nothing which cleans up can ever follow one. */
  void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(folder, 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }
}
