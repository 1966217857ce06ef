package dev.trueshape.processor.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** An annotation, seen as the annotations on its own declaration. */
final class Composition {
  private static final String HIBERNATE = "org.hibernate.validator.constraints.";

  private final Note note;
  private final List<Note> meta;

  Composition(Note note) {
    this.note = note;
    // An annotation from a jar may itself carry some that are not on the class path.
    this.meta =
        Note.on(note.type(), note.site()).stream()
            .filter(Note::isResolved)
            .flatMap(Composition::unrepeated)
            .toList();
  }

  private static Stream<Note> unrepeated(Note note) {
    List<Note> repeated = note.repeated();
    return repeated.isEmpty() ? Stream.of(note) : repeated.stream();
  }

  /** Returns the annotations it is composed of, with the values that it overrides in them. */
  List<Note> parts() {
    if (isHibernatesOwn()) {
      return List.of();
    }
    Map<String, Integer> counts = new HashMap<>();
    List<Note> parts = new ArrayList<>();
    for (Note part : meta) {
      int index = counts.merge(part.name(), 1, Integer::sum) - 1;
      parts.add(isConstraint() ? part.overriding(overrides(part, index)) : part);
    }
    return parts;
  }

  private Map<String, Object> overrides(Note part, int index) {
    Map<String, Object> values = new TreeMap<>();
    for (ExecutableElement method : note.methods()) {
      String attribute = method.getSimpleName().toString();
      Note.on(method, note.site()).stream()
          .flatMap(Composition::unrepeated)
          .filter(link -> link.isStandard("OverridesAttribute"))
          .filter(link -> World.elementOf(link.classValue("constraint")).equals(part.type()))
          .filter(link -> List.of(-1, index).contains(link.number("constraintIndex").intValue()))
          .map(link -> link.text("name"))
          .forEach(name -> values.put(name.isEmpty() ? attribute : name, note.value(attribute)));
    }
    return values;
  }

  /** Returns why its parts do not amount to all that it means, if they do not. */
  Optional<String> obstacle() {
    Optional<Note> constraint = standard("Constraint");
    if (constraint.isEmpty()) {
      return Optional.empty();
    } else if (!constraint.get().list("validatedBy", Object.class).isEmpty()) {
      return Optional.of("it needs a validatedBy class");
    } else if (isHibernatesOwn() || meta.stream().noneMatch(Composition::mayBeEnforced)) {
      return Optional.of("its logic lies in a Bean Validation provider");
    }
    return Note.find(meta, HIBERNATE + "ConstraintComposition")
        .filter(composition -> !composition.text("value").equals("AND"))
        .map(composition -> "it does not require all of its parts");
  }

  boolean reportsAsOne() {
    return standard("ReportAsSingleViolation").isPresent();
  }

  private boolean isConstraint() {
    return standard("Constraint").isPresent();
  }

  /** Of Hibernate Validator's constraints, only this one is no more than its parts. */
  private boolean isHibernatesOwn() {
    return note.name().startsWith(HIBERNATE) && !note.simpleName().equals("Range");
  }

  private static boolean mayBeEnforced(Note part) {
    return part.isOurs() || new Composition(part).isConstraint();
  }

  private Optional<Note> standard(String name) {
    return meta.stream().filter(each -> each.isStandard(name)).findFirst();
  }
}
