package dev.trueshape.processor.read.record;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.constraint.Truth;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.constraint.Unwrapping;
import dev.trueshape.processor.read.context.KeyNames;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.header.StrayAnnotations;
import dev.trueshape.processor.read.shape.SlotReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Reads the constraints on a record's methods that are not accessors, its interfaces' included. */
final class AssertionReader {
  private final TypeContext context;
  private final RecordMembers members;
  private final List<Component> components;

  private final Site site;

  AssertionReader(TypeContext context, RecordMembers members, List<Component> components) {
    this.context = context;
    this.members = members;
    this.components = components;

    this.site = Sites.of(context.owner);
  }

  List<RecordType.Assertion> read() {
    Set<RecordType.Assertion> assertions = new LinkedHashSet<>();
    for (ExecutableElement method : members.otherMethods()) {
      readAssertions(method, site.member(method), assertions);
    }
    for (ExecutableElement method : members.otherInherited()) {
      Site where = site.member(method).shownAt(context.owner);
      readAssertions(method, where, assertions);
      // On the record's own methods these are stray, but an interface cannot know its records.
      new SlotReader(context, false)
          .refuse(
              AnnotationUse.on(method, where).stream().filter(AnnotationUse::isOurs).toList(),
              StrayAnnotations.NOT_AN_ACCESSOR);
    }
    return List.copyOf(assertions);
  }

  private void readAssertions(
      ExecutableElement method, Site where, Set<RecordType.Assertion> found) {
    boolean isGetter =
        method.getParameters().isEmpty() && !method.getModifiers().contains(Modifier.STATIC);
    List<AnnotationUse> annotations =
        AnnotationUse.on(method, where).stream()
            .filter(annotation -> annotation.isResolved() && !annotation.isOurs())
            .toList();
    List<AnnotationUse> within =
        isGetter ? TypeUse.of(method.getReturnType(), where).allAnnotations() : List.of();
    Set<String> declared =
        annotations.stream().map(AnnotationUse::identity).collect(Collectors.toSet());
    within.stream()
        .filter(
            annotation ->
                annotation.isResolved()
                    && !annotation.isOurs()
                    && !declared.contains(annotation.identity()))
        .flatMap(annotation -> new DirectiveReader(context).read(List.of(annotation)).stream())
        .filter(
            directive ->
                directive instanceof Directive.Constrain || directive instanceof Directive.Custom)
        .forEach(directive -> refuse(directive.annotation().shown(), where));
    if (isGetter) {
      Directive.only(new DirectiveReader(context).read(annotations), Directive.Custom.class)
          .forEach(custom -> refuse(custom.annotation().shown(), where));
    }
    if (isGetter && !givesAComponentsType(method)) {
      annotations.stream()
          .filter(annotation -> annotation.isStandard("Valid"))
          .forEach(annotation -> refuse(annotation.shown(), where));
    }
    for (Directive.Constrain directive : constraintUses(annotations)) {
      ConstraintUse constraintUse = directive.constraintUse();
      TypeName returned = TypeName.get(method.getReturnType());
      if (!(constraintUse.constraint() instanceof Truth truth)) {
        // On any other method a constraint is about a call, and none of our business.
        if (isGetter) {
          refuse(constraintUse.name(), where);
        }
      } else if (!isGetter
          || directive.unwrapping() == Unwrapping.UNWRAP
          || method.getModifiers().contains(Modifier.PRIVATE)
          || !returned.box().equals(TypeName.BOOLEAN.box())) {
        context.report(Catalogue.BAD_ASSERTION, where, "this " + constraintUse.name() + " method");
      } else {
        context.call(method);
        String name = RecordMembers.nameOf(method);
        found.add(
            new RecordType.Assertion(
                name,
                keyOf(name),
                truth.expected(),
                !returned.isPrimitive(),
                constraintUse.message()));
      }
    }
  }

  private List<Directive.Constrain> constraintUses(List<AnnotationUse> annotations) {
    return Directive.only(
        new DirectiveReader(context).read(annotations), Directive.Constrain.class);
  }

  /** Such a getter is taken to give a component, which is checked anyway. */
  private boolean givesAComponentsType(ExecutableElement getter) {
    TypeName returned = TypeName.get(getter.getReturnType());
    return components.stream()
        .flatMap(component -> component.slot().flatten())
        .anyMatch(slot -> slot.type().equals(returned));
  }

  private void refuse(String annotation, Site where) {
    context.report(
        Catalogue.UNENFORCEABLE, where, annotation, "this method is not a component's accessor");
  }

  private String keyOf(String getter) {
    String property = KeyNames.propertyOf(getter);
    return components.stream()
        .filter(component -> component.name().equals(property))
        .map(component -> component.names().main())
        .findFirst()
        .orElseGet(() -> context.round.names.spell(property, context.owner));
  }
}
