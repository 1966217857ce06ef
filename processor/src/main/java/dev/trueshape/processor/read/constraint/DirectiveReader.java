package dev.trueshape.processor.read.constraint;

import dev.trueshape.annotations.Trim;
import dev.trueshape.processor.constraint.AllOf;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.Message;
import dev.trueshape.processor.model.shape.WholeValueConstraint;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.UnresolvedException;
import dev.trueshape.processor.read.spelling.SpellingReader;
import dev.trueshape.processor.read.spelling.SpellingTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.type.TypeMirror;

/** Turns annotations into directives, opening those that are repeated or composed. */
public final class DirectiveReader {
  private static final Set<String> NOT_PLACEHOLDERS = Set.of("message", "groups", "payload");

  private static final Set<String> NON_NULL = Set.of("NonNull", "Nonnull", "NotNull");

  private final TypeContext context;

  /** The composed annotations that are being opened, as annotations may annotate each other. */
  private final Set<String> opening = new HashSet<>();

  public DirectiveReader(TypeContext context) {
    this.context = context;
  }

  /** Of an annotation's copies only the first is read, as a later one may have no line. */
  public List<Directive> read(List<AnnotationUse> annotations) {
    Set<String> seen = new HashSet<>();
    return annotations.stream()
        .filter(annotation -> seen.add(annotation.identity()))
        .flatMap(annotation -> read(annotation).stream())
        .toList();
  }

  private List<Directive> read(AnnotationUse annotation) {
    if (!annotation.isResolved()) {
      throw new UnresolvedException(annotation.site());
    } else if (annotation.simpleName().equals("Nullable")) {
      return List.of(new Directive.Nullness(annotation, true));
    } else if (NON_NULL.contains(annotation.simpleName())
        && !annotation.isStandard("constraints.NotNull")) {
      return List.of(new Directive.Nullness(annotation, false));
    } else if (annotation.is(Trim.class)) {
      return List.of(new Directive.Strip(annotation));
    } else if (annotation.isStandard("groups.ConvertGroup")
        || annotation.isStandard("GroupSequence")) {
      return refuse(annotation, "Trueshape has no groups");
    }
    Optional<SpellingReader> spelling = SpellingTable.rowOf(annotation);
    if (spelling.isPresent()) {
      return List.of(new Directive.Respell(annotation, spelling.get()));
    }
    Optional<Function<AnnotationUse, Constraint>> row = ConstraintTable.rowOf(annotation);
    if (row.isPresent()) {
      return hasGroups(annotation)
          ? refuseGroups(annotation)
          : constrain(annotation, row.get(), annotation.states("message"));
    }
    List<AnnotationUse> repeated = annotation.repeated();
    return repeated.isEmpty() ? open(annotation) : read(repeated);
  }

  private List<Directive> constrain(
      AnnotationUse annotation, Function<AnnotationUse, Constraint> row, boolean hasMessage) {
    try {
      return List.of(directive(annotation, row.apply(annotation), hasMessage));
    } catch (IllegalArgumentException senseless) {
      return illFormed(annotation, String.valueOf(senseless.getMessage()));
    }
  }

  private List<Directive> illFormed(AnnotationUse annotation, String flaw) {
    context.report(Catalogue.BAD_CONSTRAINT, annotation.site(), annotation.shown(), flaw);
    return List.of();
  }

  /** Returns the directives that an annotation of the user's own is composed of. */
  private List<Directive> open(AnnotationUse annotation) {
    if (annotation.name().startsWith("java.lang.") || opening.contains(annotation.name())) {
      return List.of();
    }
    ComposedAnnotation composition = new ComposedAnnotation(annotation);
    Optional<String> flaw = composition.flaw();
    if (flaw.isPresent()) {
      return illFormed(annotation, flaw.get());
    }
    opening.add(annotation.name());
    // A nullness annotation on another annotation describes that one to some tool, not the slot.
    List<Directive> parts = new ArrayList<>(read(composition.parts()));
    parts.removeIf(Directive.Nullness.class::isInstance);
    opening.remove(annotation.name());
    Optional<String> obstacle = composition.obstacle();
    if (obstacle.isPresent()) {
      return refuse(annotation, obstacle.get());
    }
    try {
      if (composition.hasValidators()) {
        parts.add(new Directive.Custom(annotation, Unwrapping.of(annotation), Optional.empty()));
      }
    } catch (IllegalArgumentException senseless) {
      return illFormed(annotation, String.valueOf(senseless.getMessage()));
    }
    if (!parts.isEmpty() && hasGroups(annotation)) {
      return refuseGroups(annotation);
    }
    return composition.reportsAsOne() ? asOne(annotation, parts) : parts;
  }

  private List<Directive> asOne(AnnotationUse annotation, List<Directive> parts) {
    List<Constraint> constraints =
        Directive.only(parts, Directive.Constrain.class).stream()
            .map(part -> part.constraintUse().constraint())
            .filter(part -> !(part instanceof WholeValueConstraint))
            .toList();
    List<Directive> directives = new ArrayList<>(parts);
    directives.removeIf(
        part ->
            part instanceof Directive.Constrain plain
                && constraints.contains(plain.constraintUse().constraint()));
    directives.replaceAll(
        part ->
            part instanceof Directive.Custom custom
                ? new Directive.Custom(
                    custom.annotation(), custom.unwrapping(), Optional.of(annotation))
                : part);
    if (constraints.isEmpty() && !directives.isEmpty()) {
      return directives;
    }
    // Only Hibernate Validator has the bundle that its own default messages name.
    boolean hasMessage =
        annotation.attributes().contains("message")
            && !annotation.text("message").startsWith("{org.hibernate.");
    directives.addAll(constrain(annotation, unused -> new AllOf(constraints), hasMessage));
    return directives;
  }

  private static Directive directive(
      AnnotationUse annotation, Constraint constraint, boolean hasMessage) {
    Optional<Message> message = hasMessage ? messageOf(annotation) : Optional.empty();
    return new Directive.Constrain(
        annotation,
        new ConstraintUse(constraint, annotation.shown(), message, annotation.site()),
        Unwrapping.of(annotation));
  }

  private static Optional<Message> messageOf(AnnotationUse annotation) {
    String template = annotation.text("message");
    Map<String, Object> attributes = new TreeMap<>();
    for (String name : annotation.attributes()) {
      if (template.contains("{") && !NOT_PLACEHOLDERS.contains(name)) {
        Object value = annotation.value(name);
        attributes.put(
            name,
            value instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : value.toString());
      }
    }
    return template.isEmpty() ? Optional.empty() : Optional.of(new Message(template, attributes));
  }

  private static boolean hasGroups(AnnotationUse annotation) {
    return annotation.attributes().contains("groups")
        && annotation.list("groups", Object.class).stream()
            .filter(TypeMirror.class::isInstance)
            .anyMatch(
                group ->
                    !group.toString().matches("(jakarta|javax)\\.validation\\.groups\\.Default"));
  }

  private List<Directive> refuseGroups(AnnotationUse annotation) {
    return refuse(annotation, "it names a group, and Trueshape has no groups");
  }

  private List<Directive> refuse(AnnotationUse annotation, String reason) {
    context.report(Catalogue.UNENFORCEABLE, annotation.site(), annotation.shown(), reason);
    return List.of();
  }
}
