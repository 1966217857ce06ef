package dev.trueshape.processor.read.element;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Finds the annotations, other than ours, that a class file may have on a component alone. */
public final class ComponentOnlyAnnotations {
  private ComponentOnlyAnnotations() {}

  /** Returns the types of those on a record's components. */
  public static Stream<TypeElement> of(TypeElement record) {
    return record.getRecordComponents().stream()
        .flatMap(component -> AnnotationUse.on(component, Sites.of(record)).stream())
        .filter(annotation -> !annotation.isOurs())
        .filter(
            annotation ->
                annotation.targets().filter(ComponentOnlyAnnotations::stayThere).isPresent())
        .map(AnnotationUse::type);
  }

  private static boolean stayThere(List<String> targets) {
    return targets.contains("RECORD_COMPONENT")
        && !targets.contains("FIELD")
        && !targets.contains("TYPE_USE");
  }
}
