package dev.trueshape.processor.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.objectweb.asm.ClassReader;

/** The compilers that the processor must work in. */
public enum Compiler {
  /** The javac of the JDK that runs the tests. */
  JAVAC {
    @Override
    Result run(Build build, List<Processor> processors) throws IOException {
      List<String> options = new ArrayList<>(List.of("--release", "17"));
      options.addAll(build.javacOptions);
      Compilation compilation =
          com.google.testing.compile.Compiler.javac()
              .withProcessors(processors)
              .withOptions(options)
              .withClasspath(build.classPath.stream().map(Path::toFile).toList())
              .compile(
                  build.sources.stream()
                      .map(each -> JavaFileObjects.forSourceString(each.className(), each.text()))
                      .toList());
      boolean succeeded = compilation.status() == Compilation.Status.SUCCESS;
      List<byte[]> classes = new ArrayList<>();
      for (JavaFileObject file :
          succeeded ? compilation.generatedFiles() : List.<JavaFileObject>of()) {
        if (file.getKind() == JavaFileObject.Kind.CLASS) {
          try (InputStream in = file.openInputStream()) {
            classes.add(in.readAllBytes());
          }
        }
      }
      return Result.of(succeeded, compilation.diagnostics(), classes);
    }
  },

  /**
   * Eclipse's compiler, which needs real files. Its own warnings are matters of taste, left out.
   */
  ECJ {
    @Override
    Result run(Build build, List<Processor> processors) throws IOException {
      Path input = build.newFolder();
      Path output = build.newFolder();
      List<Path> files =
          build.sources.stream()
              .map(each -> Build.write(input, each.path(), each.text().getBytes(UTF_8)))
              .toList();
      JavaCompiler ecj = new EclipseCompiler();
      DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
      boolean succeeded;
      try (StandardJavaFileManager manager = ecj.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
        manager.setLocationFromPaths(StandardLocation.CLASS_PATH, build.classPath);
        manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
        manager.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(build.newFolder()));
        JavaCompiler.CompilationTask task =
            ecj.getTask(
                Writer.nullWriter(),
                manager,
                collector,
                List.of("-17", "-encoding", "UTF-8"),
                null,
                manager.getJavaFileObjectsFromPaths(files));
        task.setProcessors(processors);
        succeeded = task.call();
      }
      List<byte[]> classes = new ArrayList<>();
      try (Stream<Path> written = Files.walk(output)) {
        for (Path file : written.filter(Files::isRegularFile).toList()) {
          classes.add(Files.readAllBytes(file));
        }
      }
      List<Diagnostic<? extends JavaFileObject>> shown =
          collector.getDiagnostics().stream()
              .filter(each -> each.getKind() == Diagnostic.Kind.ERROR || Report.of(each).isOurs())
              .toList();
      return Result.of(succeeded, shown, classes);
    }
  };

  record Result(boolean succeeded, List<Report> reports, Map<String, byte[]> classes) {
    static Result of(
        boolean succeeded,
        List<Diagnostic<? extends JavaFileObject>> diagnostics,
        List<byte[]> classes) {
      Map<String, byte[]> byName = new TreeMap<>();
      classes.forEach(
          bytes -> byName.put(new ClassReader(bytes).getClassName().replace('/', '.'), bytes));
      return new Result(
          succeeded,
          diagnostics.stream()
              .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
              .map(Report::of)
              .toList(),
          byName);
    }
  }

  abstract Result run(Build build, List<Processor> processors) throws IOException;

  Result compile(Build build, List<Processor> processors) {
    try {
      return run(build, processors);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
