package dev.trueshape.builds;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Our packaged jars, and those of the libraries that these tests have. */
final class Jars {
  static final Path ROOT = Path.of(System.getProperty("trueshape.root"));
  static final String VERSION = System.getProperty("trueshape.version");

  static final Path ANNOTATIONS = ours("annotations");
  static final Path RUNTIME = ours("runtime");
  static final Path PROCESSOR = ours("processor");

  private Jars() {}

  static Path ours(String module) {
    return ROOT.resolve(module + "/target/trueshape-" + module + "-" + VERSION + ".jar");
  }

  static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
