package dev.trueshape.behaviour.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Sources compiled with the processor while the tests run, for types that come from a table. */
public record Compilation(Path folder, List<String> errors) {
  private static final String HEADER =
      """
      import dev.trueshape.annotations.*;
      import jakarta.validation.constraints.*;
      import com.fasterxml.jackson.annotation.*;
      import java.math.*;
      import java.time.*;
      import java.util.*;
      """;

  /** Compiles a class named {@code Table} that holds the given members. */
  public static Compilation of(Path folder, String members) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Table.java"), HEADER + "public class Table {\n" + members + "}\n");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of("-d", folder.toString(), "-cp", System.getProperty("java.class.path"));
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(source));
      task.setProcessors(ServiceLoader.load(Processor.class));
      task.call();
    }
    return new Compilation(
        folder,
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
            .toList());
  }

  public URLClassLoader classes() throws IOException {
    return new URLClassLoader(
        new URL[] {folder.toUri().toURL()}, Compilation.class.getClassLoader());
  }
}
