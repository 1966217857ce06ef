package dev.trueshape.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Maven that runs these tests, with a local repository of its own. */
record Maven(Repository repository) {
  private static final Path PROGRAM = Path.of(System.getProperty("outer.maven"), "bin", "mvn");

  Command run(Path project, String... arguments) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("-B"));
    all.addAll(repository.options());
    all.addAll(List.of(arguments));
    return Command.run(project, PROGRAM, all);
  }
}
