package dev.trueshape.processor;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import dev.trueshape.processor.read.element.ComponentOnlyAnnotations;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileManager.Location;

/**
 * The compiler under Gradle's incremental build, which must end with the validators of a clean one.
 *
 * <p>When a validator calls a class that has changed, but its own type is not affected, Gradle
 * deletes the validator and hands in the type's class file. That has lost its Javadoc, and javac
 * may hide its type annotations. So a copy of each validator is kept among the generated sources,
 * where Gradle leaves it until the type itself is compiled again.
 */
final class GradleHost extends CompilerHost {
  GradleHost(ProcessingEnvironment environment) {
    super(environment);
  }

  /**
   * javac 17 does not say, but the files do. For an incremental compilation Gradle deletes the
   * classes of each source that it compiles, and only then puts its output on the class path.
   */
  @Override
  boolean seemsToBeClassFile(TypeElement type) {
    return hasClassOf(type, CLASS_OUTPUT) && hasClassOf(type, CLASS_PATH);
  }

  private boolean hasClassOf(TypeElement type, Location place) {
    try {
      Name folder = elements.getPackageOf(type).getQualifiedName();
      String name = type.getSimpleName() + ".class";
      filer.getResource(place, folder, name).openInputStream().close();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  void write(String validator, String source, TypeElement type) throws IOException {
    // Gradle does not look on components for dependencies, and would miss a change to these. Given
    // more than one origin, it answers every later change with a full compilation.
    Element[] origins =
        Stream.concat(Stream.of(type), ComponentOnlyAnnotations.of(type)).toArray(Element[]::new);
    fill(filer.createSourceFile(validator, origins), source);
    fill(filer.createResource(SOURCE_OUTPUT, "", copyOf(validator), type), source);
  }

  @Override
  Optional<String> earlierSource(String validator) {
    try {
      return Optional.of(
          filer.getResource(SOURCE_OUTPUT, "", copyOf(validator)).getCharContent(false).toString());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private static String copyOf(String validator) {
    return "trueshape-copies/" + validator + ".txt";
  }
}
