package dev.trueshape.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.common.reflect.Reflection;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.trueshape.Validator;
import dev.trueshape.processor.harness.Build;
import dev.trueshape.processor.harness.Compiler;
import dev.trueshape.processor.harness.Outcome;
import dev.trueshape.processor.harness.Report;
import dev.trueshape.processor.harness.Source;
import dev.trueshape.processor.harness.Watched;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever goes wrong, the user sees a message on their own code, and never a stack trace. */
class CrashTest {
  @TempDir Path scratch;

  /** A compiler runs processors over code that it has yet to reject, as while a user is typing. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Validated sealed interface Pet {}",
        "@Untagged sealed interface Pet {}",
        "@Validated sealed interface Pet permits Cat {} record Cat() {}",
        "@Validated sealed interface Pet permits Cat {} record Cat() implements Pet {}"
            + " record Dog() implements Pet {}",
        "@Validated sealed interface A extends B {} sealed interface B extends A {}",
        "@Validated record Twice(int n, int n) {}",
        "@Validated record Order(int n) {} @Validated record Order(long n) {}",
        "@Validated record Order(List<int> n) {}",
        "@Validated record Order(Map<String> n) {}",
        "@Validated record Order(String<String> n) {}",
        "@Validated record Order(int n) implements Missing {}",
        "@Validated record Order(int n) implements String {}",
        "@Validated record Order<T extends Missing>(T n) {}",
        "@Validated record Order<T extends T>(T n) {}",
        "@Validated record Order(@Missing int n) {}",
        "@Validated record Order(@Min int n) {}",
        "@Validated record Order(@Min(\"one\") int n) {}",
        "@Validated record Order(@Key(1) @Default(2) int n) {}",
        "@Validated record Order(@Format(TextFormat.MISSING) String n) {}",
        "@Validated record Order(@Using(Missing.class) int n) {}",
        "@Validated record Order(@Using(\"text\") int n) {}",
        "@Validated(naming = \"snake\") record Order(int n) {}",
        "@Tag(type = Missing.class) record Order(int n) {}",
        "@Validated record Order(int n) { @Check static boolean fine(Missing n) { return true; } }",
      })
  void illegalCodeIsReportedWhereItStands(String code) {
    Outcome outcome =
        new Build(scratch, List.of(Source.of("p/Types.java", code))).runOn(Compiler.JAVAC);

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.reports().toString()).doesNotContain("InternalError");
    assertThat(outcome.reports().stream().map(Report::file).toList()).contains("Types.java");
  }

  @Test
  void aBuildWithoutTheRuntimeIsToldSo() {
    Source order =
        new Source("Order.java", "@dev.trueshape.annotations.Validated record Order(int n) {}");
    Build build = new Build(scratch, List.of(order)).without(Validator.class);

    Outcome outcome = build.runOn(Compiler.JAVAC);

    String message =
        "[Trueshape:MissingRuntime] Order: its validator needs the runtime, which this compilation"
            + " cannot see. Add the dependency trueshape-runtime, and in a module write requires"
            + " dev.trueshape.";
    assertThat(outcome.reports()).containsExactly(new Report("Order.java", 1, message));
    assertThat(outcome.generated()).isEmpty();
  }

  @Test
  void aFailureOfTheProcessorIsAnErrorOnTheType() {
    JavaFileObject order =
        JavaFileObjects.forSourceString(
            "Order",
            """
            import dev.trueshape.annotations.*;
            @Validated record Order(int n) {}
            """);

    Compilation compilation = javac().withProcessors(withBrokenFiler()).compile(order);

    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation)
        .hadErrorContaining(
            "[Trueshape:InternalError] Order: the processor failed with"
                + " java.lang.IllegalStateException: broken. Please report this, with the type's"
                + " source.")
        .inFile(order)
        .onLine(2);
  }

  private static Processor withBrokenFiler() {
    Processor processor = new TrueshapeProcessor();
    Filer broken =
        Reflection.newProxy(
            Filer.class,
            (proxy, method, arguments) -> {
              throw new IllegalStateException("broken");
            });
    return Reflection.newProxy(
        Processor.class,
        (proxy, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(
                    processor, Watched.withFiler((ProcessingEnvironment) arguments[0], broken))
                : method.invoke(processor, arguments));
  }
}
