package dev.trueshape.processor;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE_USE;
import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import dev.trueshape.annotations.Validated;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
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
final class GradleHost extends Host {
  GradleHost(ProcessingEnvironment environment) {
    super(environment);
  }

  /**
   * javac 17 does not say, but the files do. For an incremental compilation Gradle deletes the
   * classes of each source that it compiles, and only then puts its output on the class path.
   */
  @Override
  boolean isClassFile(TypeElement type) {
    return Runtime.version().feature() > 17
        ? super.isClassFile(type)
        : hasClassOf(type, CLASS_OUTPUT) && hasClassOf(type, CLASS_PATH);
  }

  private boolean hasClassOf(TypeElement type, Location place) {
    try {
      String name = type.getSimpleName() + ".class";
      filer.getResource(place, packageOf(type), name).openInputStream().close();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  void write(String validator, String source, TypeElement type) throws IOException {
    // Given more than one origin, Gradle answers every later change with a full compilation.
    Element[] origins =
        Stream.concat(Stream.of(type), unseenAnnotations(type)).toArray(Element[]::new);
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

  /**
   * Returns the annotations that may stand on a component alone. Gradle does not look there for
   * dependencies, and would keep the old validator when the constraints on one of them change.
   */
  private Stream<Element> unseenAnnotations(TypeElement type) {
    return type.getRecordComponents().stream()
        .flatMap(component -> component.getAnnotationMirrors().stream())
        .map(annotation -> annotation.getAnnotationType().asElement())
        .filter(annotation -> !packageOf(annotation).equals(Validated.class.getPackageName()))
        .filter(GradleHost::staysOnComponents);
  }

  private static boolean staysOnComponents(Element annotation) {
    Target target = annotation.getAnnotation(Target.class);
    List<ElementType> places = target == null ? List.of() : List.of(target.value());
    return places.contains(RECORD_COMPONENT)
        && !places.contains(FIELD)
        && !places.contains(TYPE_USE);
  }

  private String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }
}
