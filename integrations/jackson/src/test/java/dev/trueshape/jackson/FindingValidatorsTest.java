package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.faults;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.Model.Renamed;
import java.io.File;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;

class FindingValidatorsTest {
  @TempDir Path folder;

  record Order(int quantity) {}

  /** Not validated, though its name leads to the validator of another type. */
  record Impostor(int value) {}

  @Validated(className = "FindingValidatorsTest_ImpostorValidator")
  record Namesake(String text) {}

  @Test
  void classNameIsFollowed() throws Exception {
    assertThat(faults(() -> JSON.readValue("{\"value\":0}", Renamed.class)))
        .containsExactly("/value too_small");
  }

  @Test
  void unrelatedClassOfTheSameNameIsLeftAlone() throws Exception {
    assertThat(JSON.readValue("{\"quantity\":\"2\"}", Order.class)).isEqualTo(new Order(2));
    assertThat(JSON.readValue("{\"value\":\"2\"}", Impostor.class)).isEqualTo(new Impostor(2));
  }

  @Test
  void validatorIsFoundInItsTypesOwnLoaderAndTheDefaultPackage() throws Exception {
    write("A$B.java", "@dev.trueshape.annotations.Tuple record A$B(int x) {}");
    try (URLClassLoader loader = load(compile("-cp", "A$B.java"))) {
      Class<?> type = loader.loadClass("A$B");
      assertThat(faults(() -> JSON.readValue("[]", type))).containsExactly(" tuple_length");
    }
  }

  @Test
  void typeThatWasCompiledWithoutTheProcessorIsNotReadUnchecked() throws Exception {
    write(
        "U.java",
        "@dev.trueshape.annotations.Validated sealed interface U { record V() implements U {} }");
    try (URLClassLoader loader = load(compile("-cp", "U.java", "-proc:none"))) {
      for (Class<?> type : List.of(loader.loadClass("U"), loader.loadClass("U$V"))) {
        assertThat(assertThrows(RuntimeException.class, () -> JSON.readValue("{}", type)))
            .hasMessageThat()
            .contains("Compile it with trueshape-processor");
      }
    }
  }

  @Test
  void typeInfoLeftOnAValidatedUnionHasNoEffect() throws Exception {
    write(
        "U.java",
        """
        import com.fasterxml.jackson.annotation.JsonTypeInfo;
        @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
        @dev.trueshape.annotations.Tag(key = "type")
        sealed interface U { record V(int x) implements U {} }""");
    try (URLClassLoader loader = load(compile("-cp", "U.java", "-nowarn"))) {
      String json = "{\"type\":\"V\",\"x\":1}";
      assertThat(JSON.writeValueAsString(JSON.readValue(json, loader.loadClass("U"))))
          .isEqualTo(json);
    }
  }

  @Test
  void onTheModulePathAPackageIsExportedOrOpened() throws Exception {
    write(
        "module-info.java",
        "module app { requires dev.trueshape.jackson; exports a; opens b to dev.trueshape.jackson; }");
    write("a/A.java", "package a; @dev.trueshape.annotations.Tuple public record A(int x) {}");
    write("b/B.java", "package b; @dev.trueshape.annotations.Tuple record B(int x) {}");
    write("c/C.java", "package c; @dev.trueshape.annotations.Tuple record C(int x) {}");
    write(
        "a/Main.java",
        """
        package a;
        public class Main implements java.util.concurrent.Callable<String> {
          private final String type;
          public Main(String type) { this.type = type; }
          public String call() throws Exception {
            var mapper = tools.jackson.databind.json.JsonMapper.builder()
                .addModule(new dev.trueshape.jackson.TrueshapeModule()).build();
            return mapper.readValue("[1]", Class.forName(getClass().getModule(), type)).toString();
          }
        }""");
    Path classes =
        compile("-p", "module-info.java", "a/A.java", "b/B.java", "c/C.java", "a/Main.java");
    Path[] path = Stream.concat(libraries(), Stream.of(classes)).toArray(Path[]::new);
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(path), ModuleFinder.of(), Set.of("app"));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("app");
    var main = loader.loadClass("a.Main").asSubclass(Callable.class).getConstructor(String.class);

    assertThat(main.newInstance("a.A").call()).isEqualTo("A[x=1]");
    assertThat(main.newInstance("b.B").call()).isEqualTo("B[x=1]");
    assertThat(assertThrows(RuntimeException.class, () -> main.newInstance("c.C").call()))
        .hasMessageThat()
        .contains("opens c to dev.trueshape.jackson;");
  }

  private void write(String file, String source) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), source);
  }

  /** Compiles against the libraries, which go on the class path or the module path. */
  private Path compile(String pathOption, String... filesAndOptions) {
    Path classes = folder.resolve("classes");
    String libraries =
        libraries().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString()));
    Collections.addAll(arguments, pathOption, libraries);
    Collections.addAll(arguments, "-processorpath", System.getProperty("java.class.path"));
    for (String each : filesAndOptions) {
      arguments.add(each.startsWith("-") ? each : folder.resolve(each).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isEqualTo(0);
    return classes;
  }

  private URLClassLoader load(Path classes) throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }

  private static Stream<Path> libraries() {
    return Stream.of(
            Validated.class,
            Validator.class,
            TrueshapeModule.class,
            JsonMapper.class,
            JsonParser.class,
            com.fasterxml.jackson.annotation.JsonTypeInfo.class,
            org.jspecify.annotations.Nullable.class)
        .map(FindingValidatorsTest::locationOf);
  }

  private static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
