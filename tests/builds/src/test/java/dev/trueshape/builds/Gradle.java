package dev.trueshape.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Gradle that {@code trueshape.gradle} names, with a home, and so a daemon, of its own. */
record Gradle(Path home, Repository repository) {
  static final String PROGRAM = "trueshape.gradle";

  Command run(Path project, String... arguments) throws IOException, InterruptedException {
    List<Object> all = new ArrayList<>(List.of("--console=plain", "-g", home));
    all.add("-Dorg.gradle.jvmargs=-Xmx1g " + Command.QUICK_START);
    all.addAll(repository.options());
    all.addAll(List.of(arguments));
    return Command.run(project, Path.of(System.getProperty(PROGRAM)), all);
  }
}
