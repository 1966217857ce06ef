package dev.trueshape.processor.harness;

/**
 * A source file.
 *
 * @param path where it lies under a source root, such as {@code shop/Order.java}
 */
public record Source(String path, String text) {
  private static final String IMPORTS =
      "import dev.trueshape.*; import dev.trueshape.annotations.*; import java.util.*;"
          + " import jakarta.validation.constraints.*; import org.jspecify.annotations.*; ";

  /** Adds the package and the usual imports to a body, and leaves its lines their numbers. */
  public static Source of(String path, String body) {
    if (path.equals("module-info.java")) {
      return new Source(path, body);
    }
    int slash = path.lastIndexOf('/');
    String header = slash < 0 ? "" : "package " + path.substring(0, slash).replace('/', '.') + "; ";
    return new Source(path, header + IMPORTS + body);
  }

  /** Returns the qualified name of the class that the file is named after. */
  public String className() {
    return path.substring(0, path.length() - ".java".length()).replace('/', '.');
  }
}
