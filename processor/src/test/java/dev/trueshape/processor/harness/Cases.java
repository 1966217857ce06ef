package dev.trueshape.processor.harness;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Turns case files into tests. */
public final class Cases {
  private Cases() {}

  /** Returns a test for each case in a folder, on each compiler that it is for. */
  public static Stream<DynamicTest> in(String folder, BiConsumer<Case, Compiler> test) {
    return Case.filesIn(folder).stream()
        .flatMap(file -> Case.read(file).stream().flatMap(each -> testsOf(file, each, test)));
  }

  private static Stream<DynamicTest> testsOf(
      Path file, Case each, BiConsumer<Case, Compiler> test) {
    return each.compilers().stream()
        .map(
            compiler -> {
              String name = file.getFileName() + ": " + each.title() + " (" + compiler + ")";
              return dynamicTest(name, () -> named(name, () -> test.accept(each, compiler)));
            });
  }

  /** Maven's summary gives a dynamic test only a number, so the failure has to name the case. */
  private static void named(String name, Runnable test) {
    try {
      test.run();
    } catch (AssertionError | RuntimeException | LinkageError e) {
      throw new AssertionError(name + "\n" + e.getMessage(), e);
    }
  }
}
