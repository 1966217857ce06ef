package dev.trueshape.processor.read.constraint;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** An annotation, seen as the annotations on its own declaration. */
final class ComposedAnnotation {

  private final AnnotationUse annotation;
  private final List<AnnotationUse> meta;

  ComposedAnnotation(AnnotationUse annotation) {
    this.annotation = annotation;
    // An annotation from a jar may itself carry some that are not on the class path.
    this.meta =
        AnnotationUse.on(annotation.type(), annotation.site()).stream()
            .filter(AnnotationUse::isResolved)
            .flatMap(ComposedAnnotation::unrepeated)
            .toList();
  }

  private static Stream<AnnotationUse> unrepeated(AnnotationUse annotation) {
    List<AnnotationUse> repeated = annotation.repeated();
    return repeated.isEmpty() ? Stream.of(annotation) : repeated.stream();
  }

  /** Returns the annotations it is composed of, with the values that it overrides in them. */
  List<AnnotationUse> parts() {
    if (isHibernatesOwn()) {
      return List.of();
    }
    Map<String, Integer> counts = new HashMap<>();
    List<AnnotationUse> parts = new ArrayList<>();
    for (AnnotationUse part : meta) {
      int index = counts.merge(part.name(), 1, Integer::sum) - 1;
      parts.add(part.overriding(overrides(part, index)));
    }
    return parts;
  }

  private Map<String, Object> overrides(AnnotationUse part, int index) {
    Map<String, Object> values = new TreeMap<>();
    if (Unwrapping.isStatedBy(annotation)) {
      values.put(Unwrapping.ATTRIBUTE, annotation.value(Unwrapping.ATTRIBUTE));
    }
    links()
        .filter(link -> link.leadsTo(part, index))
        .forEach(
            link ->
                values.put(link.target(), annotation.value(RecordMembers.nameOf(link.attribute))));
    return values;
  }

  /** An {@code @OverridesAttribute}, and the attribute that it stands on. */
  private record Link(ExecutableElement attribute, AnnotationUse override) {
    boolean names(AnnotationUse part) {
      return Mirrors.elementOf(override.classValue("constraint")).equals(part.type());
    }

    boolean leadsTo(AnnotationUse part, int index) {
      return names(part)
          && List.of(-1, index).contains(override.number("constraintIndex").intValue());
    }

    String target() {
      return override.text("name").isEmpty()
          ? RecordMembers.nameOf(attribute)
          : override.text("name");
    }

    boolean fits(AnnotationUse part) {
      TypeName type = TypeName.get(attribute.getReturnType());
      return part.methods().stream()
          .filter(method -> RecordMembers.nameOf(method).equals(target()))
          .anyMatch(method -> TypeName.get(method.getReturnType()).equals(type));
    }
  }

  private Stream<Link> links() {
    return annotation.methods().stream()
        .flatMap(
            method ->
                AnnotationUse.on(method, annotation.site()).stream()
                    .filter(AnnotationUse::isResolved)
                    .flatMap(ComposedAnnotation::unrepeated)
                    .filter(each -> each.isStandard("OverridesAttribute"))
                    .map(override -> new Link(method, override)));
  }

  /** Returns what is wrong with its overrides, if one has nothing to override. */
  Optional<String> flaw() {
    return links()
        .filter(link -> !isHibernatesOwn() && !reachesAPart(link))
        .findFirst()
        .map(
            link ->
                "its attribute "
                    + link.attribute.getSimpleName()
                    + " overrides none of that type in its parts");
  }

  private boolean reachesAPart(Link link) {
    List<AnnotationUse> named = meta.stream().filter(link::names).toList();
    return IntStream.range(0, named.size())
        .anyMatch(index -> link.leadsTo(named.get(index), index) && link.fits(named.get(index)));
  }

  /** Returns why its parts do not amount to all that it means, if they do not. */
  Optional<String> obstacle() {
    if (!isConstraint()) {
      return Optional.empty();
    } else if (isHibernatesOwn()
        || (!hasValidators() && meta.stream().noneMatch(ComposedAnnotation::mayBeEnforced))) {
      return Optional.of("its logic lies in a Bean Validation provider");
    }
    return AnnotationUse.find(meta, HibernateTable.PACKAGE + "ConstraintComposition")
        .filter(composition -> !composition.text("value").equals("AND"))
        .map(composition -> "it does not require all of its parts");
  }

  boolean reportsAsOne() {
    return standard("ReportAsSingleViolation").isPresent();
  }

  Optional<AnnotationUse> constraint() {
    return standard("Constraint");
  }

  private boolean isConstraint() {
    return constraint().isPresent();
  }

  /** Returns whether it names {@code ConstraintValidator} classes. */
  boolean hasValidators() {
    return constraint()
        .filter(each -> !each.list("validatedBy", Object.class).isEmpty())
        .isPresent();
  }

  /** Those of them that have no row in the table are more than their parts. */
  private boolean isHibernatesOwn() {
    return annotation.name().startsWith(HibernateTable.PACKAGE);
  }

  private static boolean mayBeEnforced(AnnotationUse part) {
    return part.isOurs() || new ComposedAnnotation(part).isConstraint();
  }

  private Optional<AnnotationUse> standard(String name) {
    return meta.stream().filter(each -> each.isStandard(name)).findFirst();
  }
}
