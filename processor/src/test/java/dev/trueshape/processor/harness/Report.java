package dev.trueshape.processor.harness;

import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** An error or a warning, and the name of the file and the line on which it is shown. */
public record Report(String file, long line, String message) {
  static Report of(Diagnostic<? extends JavaFileObject> diagnostic) {
    JavaFileObject source = diagnostic.getSource();
    return new Report(
        source == null ? "" : fileName(source.getName()),
        diagnostic.getLineNumber(),
        diagnostic.getMessage(Locale.ROOT));
  }

  static String fileName(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }

  /** Returns whether this comes from the processor, and not from the compiler itself. */
  public boolean isOurs() {
    return message.startsWith("[Trueshape:");
  }

  @Override
  public String toString() {
    return file + ":" + line + ": " + message;
  }
}
