package dev.trueshape.processor.read.record;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Check;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.Message;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads a record's {@code @Check} methods. */
final class RuleReader {
  private final TypeContext context;
  private final List<Component> components;
  private final List<String> names;
  private final Site site;

  RuleReader(TypeContext context, List<Component> components) {
    this.context = context;
    this.components = components;
    this.names = components.stream().map(Component::name).toList();
    this.site = Sites.of(context.owner);
  }

  List<RecordType.Rule> read() {
    List<RecordType.Rule> rules = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(context.owner.getEnclosedElements())) {
      AnnotationUse.find(AnnotationUse.on(method, site.member(method)), Check.class)
          .flatMap(check -> readRule(method, check))
          .ifPresent(rules::add);
    }
    return rules;
  }

  private Optional<RecordType.Rule> readRule(ExecutableElement method, AnnotationUse check) {
    Optional<String> flaw = flawOf(method, check);
    if (flaw.isPresent()) {
      context.report(Catalogue.BAD_CHECK, check.site(), flaw.get());
      return Optional.empty();
    }
    context.call(method);
    List<RecordType.Rule.Parameter> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      indexOf(RecordMembers.nameOf(parameter), check.site())
          .ifPresent(
              index -> parameters.add(readParameter(method, parameter, index, check.site())));
    }
    OptionalInt at = OptionalInt.empty();
    if (!check.text("at").isEmpty()) {
      at = indexOf(check.text("at"), check.site());
    } else if (parameters.size() == 1) {
      at = OptionalInt.of(parameters.get(0).component());
    }
    Optional<Message> message =
        Optional.of(check.text("message"))
            .filter(text -> !text.isEmpty())
            .map(text -> new Message(text, Map.of()));
    return Optional.of(
        new RecordType.Rule(
            RecordMembers.nameOf(method),
            parameters,
            listsViolations(method),
            at,
            check.text("code"),
            message));
  }

  private static boolean listsViolations(ExecutableElement method) {
    return TypeName.get(method.getReturnType())
        .equals(ParameterizedTypeName.get(List.class, Violation.class));
  }

  private static Optional<String> flawOf(ExecutableElement method, AnnotationUse check) {
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("it is not static");
    } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
      return Optional.of("it is private");
    } else if (method.getReturnType().getKind() != TypeKind.BOOLEAN && !listsViolations(method)) {
      return Optional.of("it does not return boolean or List<Violation>");
    } else if (listsViolations(method)
        && Stream.of("at", "code", "message").anyMatch(check::states)) {
      return Optional.of(
          "it states at, code or message, which each of its violations has for itself");
    } else if (check.text("code").isBlank()) {
      return Optional.of("its code is blank");
    }
    return method.getParameters().isEmpty()
        ? Optional.of("it takes no component")
        : Optional.empty();
  }

  /**
   * A generic method is called through its erasure, to which any component of that class fits. A
   * variable with several bounds has no erasure that meets them all, so there the type is kept.
   */
  private RecordType.Rule.Parameter readParameter(
      ExecutableElement method, VariableElement parameter, int index, Site where) {
    Types types = context.round.types;
    TypeMirror declared = parameter.asType();
    TypeMirror given =
        context
            .owner
            .getRecordComponents()
            .get(components.get(index).binding().parameter().orElseThrow())
            .asType();
    List<TypeMirror> wanted = List.of(declared);
    if (!method.getTypeParameters().isEmpty()) {
      Stream<? extends TypeMirror> bounds =
          declared.getKind() == TypeKind.TYPEVAR
              ? ((TypeParameterElement) types.asElement(declared)).getBounds().stream()
              : Stream.of(declared);
      wanted = bounds.map(types::erasure).toList();
    }
    TypeName name =
        context.nameOf(
            wanted.size() > 1
                ? given
                : method.getTypeParameters().isEmpty() ? declared : types.erasure(declared),
            where);
    Slot slot = components.get(index).slot();
    boolean fits =
        wanted.stream().allMatch(type -> types.isAssignable(given, type))
            && !(slot.nullable() && name.isPrimitive());
    if (!fits && !(slot.shape() instanceof UnreadableShape)) {
      String what = (slot.nullable() ? "a nullable " : "") + slot.type();
      context.report(
          Catalogue.BAD_CHECK, where, "its parameter " + names.get(index) + " cannot take " + what);
    }
    return new RecordType.Rule.Parameter(name, index);
  }

  private OptionalInt indexOf(String component, Site where) {
    int index = names.indexOf(component);
    if (index < 0) {
      context.report(Catalogue.UNKNOWN_COMPONENT, where, component, names);
    }
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
