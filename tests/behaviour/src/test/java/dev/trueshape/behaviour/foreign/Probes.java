package dev.trueshape.behaviour.foreign;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Many small sources, which the processor is run on together. */
final class Probes {
  /**
   * What came of one source.
   *
   * @param reported whether it drew a warning or an error of ours
   * @param validators the text of all that was generated for it
   */
  record Outcome(boolean reported, String validators) {}

  private static final String IMPORTS =
      "import dev.trueshape.annotations.*; import java.time.Instant; import org.jspecify.annotations.Nullable;";

  private Probes() {}

  /** Returns the outcome of each source. */
  static Map<String, Outcome> process(Set<String> sources, Path folder) throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    for (String source : sources) {
      String name = "p" + files.size();
      Path file = Files.createDirectory(folder.resolve(name)).resolve("Probe.java");
      files.put(source, Files.writeString(file, "package " + name + "; " + IMPORTS + source));
    }
    Set<Path> reported = run(files.values(), folder);
    Map<String, Outcome> outcomes = new HashMap<>();
    for (Map.Entry<String, Path> each : files.entrySet()) {
      Path file = each.getValue();
      outcomes.put(each.getKey(), new Outcome(reported.contains(file), generatedBeside(file)));
    }
    return outcomes;
  }

  private static Set<Path> run(Collection<Path> sources, Path folder) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of("-proc:only", "-Xmaxerrs", "99999", "-Xmaxwarns", "99999", "-s", folder.toString());
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(ServiceLoader.load(Processor.class));
      task.call();
    }
    Set<Path> reported = new HashSet<>();
    for (Diagnostic<? extends JavaFileObject> each : diagnostics.getDiagnostics()) {
      if (each.getKind() != Diagnostic.Kind.NOTE) {
        // Only a word about the annotation counts, and not one about a probe that is wrong.
        assertWithMessage("%s", each)
            .that(each.getMessage(Locale.ROOT))
            .containsMatch("^\\[Trueshape:(?!InternalError|Unresolved)");
        reported.add(Path.of(each.getSource().toUri()));
      }
    }
    return reported;
  }

  private static String generatedBeside(Path source) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(source.getParent())) {
      for (Path file : files.filter(each -> !each.equals(source)).sorted().toList()) {
        text.append(Files.readString(file).replaceAll("\\bp\\d+\\b|inherited = \"\\w+\"", ""));
      }
    }
    return text.toString();
  }
}
