package dev.trueshape.behaviour.compilers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Compiles the tests of protocols and of an adopted package again, with the processor inside
 * Eclipse's compiler, and runs them.
 */
class EcjTest {

  @TempDir Path classes;

  @ParameterizedTest
  @ValueSource(strings = {"protocols", "adopted"})
  void theTestsOfAPackagePass(String simpleName) throws Exception {
    String name = "dev.trueshape.behaviour." + simpleName;
    Path sources = Path.of("src/test/java", name.replace('.', '/'));
    compile(sources);
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    List<String> tests = testNames(sources);
    try (URLClassLoader loader = new OwnPackageFirst(classes.toUri().toURL(), name)) {
      LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
      for (String test : tests) {
        Class<?> type = loader.loadClass(name + "." + test);
        assertThat(type.getClassLoader()).isSameInstanceAs(loader);
        request.selectors(selectClass(type));
      }
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      thread.setContextClassLoader(loader); // Jackson finds a deduced class by its name.
      try {
        LauncherFactory.create().execute(request.build(), listener);
      } finally {
        thread.setContextClassLoader(before);
      }
    }
    TestExecutionSummary summary = listener.getSummary();
    assertThat(
            summary.getFailures().stream()
                .map(each -> each.getTestIdentifier().getDisplayName() + ": " + each.getException())
                .toList())
        .isEmpty();
    assertThat(summary.getTestsSucceededCount()).isGreaterThan(tests.size());
  }

  private static List<String> testNames(Path sources) throws IOException {
    try (Stream<Path> files = Files.list(sources)) {
      return files
          .map(file -> file.getFileName().toString().replace(".java", ""))
          .filter(name -> name.endsWith("Test"))
          .toList();
    }
  }

  /** The helpers come as source too, so that nothing that javac generated is in sight. */
  private void compile(Path sources) {
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    !entry.endsWith("test-classes")
                        && !entry.isEmpty()
                        && Files.exists(Path.of(entry)))
            .collect(Collectors.joining(File.pathSeparator));
    String[] arguments = {
      "-17",
      "-nowarn",
      "-encoding",
      "UTF-8",
      "-cp",
      libraries,
      "-processorpath",
      libraries,
      "-d",
      classes.toString(),
      "-s",
      classes.toString(),
      sources.toString(),
      sources.resolveSibling("support").toString()
    };
    StringWriter messages = new StringWriter();
    boolean compiled =
        BatchCompiler.compile(
            arguments, new PrintWriter(messages), new PrintWriter(messages), null);
    assertWithMessage("%s", messages).that(compiled).isTrue();
  }

  /** Never falls back on javac's classes of the package. */
  private static final class OwnPackageFirst extends URLClassLoader {
    private final String own;

    OwnPackageFirst(URL folder, String own) {
      super(new URL[] {folder}, EcjTest.class.getClassLoader());
      this.own = own;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(own + ".")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
