package dev.trueshape.tests.architecture;

import static com.google.common.truth.Truth.assertWithMessage;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's modules, found by their folders, so that a new one cannot be forgotten. */
final class Modules {
  static final Path ROOT = Path.of(System.getProperty("trueshape.root"));

  private Modules() {}

  static List<Path> under(String folder) throws IOException {
    try (Stream<Path> children = Files.list(ROOT.resolve(folder))) {
      return children.filter(child -> Files.exists(child.resolve("pom.xml"))).sorted().toList();
    }
  }

  static JavaClasses classesOf(Path module) {
    JavaClasses classes = new ClassFileImporter().importPath(module.resolve("target/classes"));
    assertWithMessage("The classes of %s, which tests/architecture must depend on", module)
        .that(classes)
        .isNotEmpty();
    return classes;
  }
}
