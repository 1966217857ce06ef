package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Warns of Jackson's annotations that are not honoured. Each place lists those that are, or that
 * leave the data as it is, so one that a later Jackson adds draws a warning too.
 */
final class JacksonWarnings {
  private static final Set<String> ON_TYPES =
      Set.of(
          Jackson.CLASS_DESCRIPTION,
          Jackson.IGNORE_PROPERTIES,
          Jackson.IGNORE_TYPE,
          Jackson.INCLUDE_PROPERTIES);

  /** A union without a validator is Jackson's to read, which hands a validator just the variant. */
  private static final Set<String> OF_JACKSONS_UNIONS =
      Set.of("JsonSubTypes", "JsonTypeIdResolver", "JsonTypeInfo", "JsonTypeResolver");

  /** {@link JacksonHiding} answers for all but the description. */
  private static final Set<String> ON_COMPONENTS =
      Set.of(
          Jackson.IGNORE,
          Jackson.IGNORE_PROPERTIES,
          Jackson.INCLUDE_PROPERTIES,
          Jackson.PROPERTY_DESCRIPTION);

  private static final Set<String> ON_OTHER_MEMBERS =
      Set.of(Jackson.IGNORE, Jackson.PROPERTY_DESCRIPTION);

  private final TypeContext context;

  JacksonWarnings(TypeContext context) {
    this.context = context;
  }

  /** Looks at a validated type, and at those of its interfaces that have no validator to do so. */
  void checkType() {
    Site site = Sites.of(context.owner);
    Jackson.withSupertypes(context.owner)
        .filter(type -> type.equals(context.owner) || !context.round.hierarchy.isValidated(type))
        .forEach(
            type -> warn(AnnotationUse.on(type, site), annotation -> isSoundOn(type, annotation)));
  }

  private boolean isSoundOn(TypeElement type, AnnotationUse annotation) {
    return ON_TYPES.contains(annotation.name())
        || (!type.equals(context.owner) && OF_JACKSONS_UNIONS.contains(annotation.simpleName()));
  }

  void checkComponent(ComponentSource component, Form form) {
    List<AnnotationUse> annotations = component.annotations();
    warn(
        annotations,
        annotation ->
            ON_COMPONENTS.contains(annotation.name())
                || (form == Form.OBJECT && isName(annotation))
                || (form == Form.BRAND && annotation.name().equals(Jackson.VALUE)));
    if (form == Form.OBJECT) {
      checkNames(annotations);
    }
  }

  /** Looks at all of a record's members but its components. */
  void checkMembers(RecordMembers members, Form form, Predicate<ExecutableElement> hidesComponent) {
    Site site = Sites.of(context.owner);
    if (form == Form.TUPLE) {
      AnnotationUse.find(Jackson.on(context.owner, site), Jackson.PROPERTY_ORDER)
          .ifPresent(this::report);
    }
    for (ExecutableElement method : members.otherMethods()) {
      checkMethod(method, site.member(method), form, hidesComponent.test(method));
    }
    for (ExecutableElement method : members.otherInherited()) {
      Site where = site.member(method).shownAt(context.owner);
      checkMethod(method, where, form, hidesComponent.test(method));
    }
    for (ExecutableElement each :
        ElementFilter.constructorsIn(context.owner.getEnclosedElements())) {
      if (members.constructor().filter(each::equals).isPresent()) {
        warn(AnnotationUse.on(each, site), annotation -> isCanonicalCreator(annotation, form));
      } else {
        checkMethod(each, site.shownAt(each), form, false);
      }
    }
  }

  private void checkMethod(ExecutableElement method, Site site, Form form, boolean hides) {
    boolean wraps = form == Form.BRAND && takesTheComponent(method);
    warn(
        AnnotationUse.on(method, site),
        annotation ->
            ON_OTHER_MEMBERS.contains(annotation.name())
                || (hides
                    && annotation.name().equals(Jackson.PROPERTY)
                    && !annotation.states("value"))
                || (annotation.name().equals(Jackson.CREATOR)
                    && (isMode(annotation, "DISABLED")
                        || (wraps && isCanonicalCreator(annotation, form)))));
    // Jackson takes a constructor whose parameters have names for a creator.
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      method
          .getParameters()
          .forEach(each -> warn(AnnotationUse.on(each, site), annotation -> false));
    }
  }

  private boolean takesTheComponent(ExecutableElement method) {
    return typesOf(method.getParameters()).equals(typesOf(context.owner.getRecordComponents()));
  }

  private List<TypeName> typesOf(List<? extends Element> variables) {
    return variables.stream()
        .map(each -> TypeName.get(context.round.types.erasure(each.asType())).box())
        .toList();
  }

  private static boolean isCanonicalCreator(AnnotationUse annotation, Form form) {
    return annotation.name().equals(Jackson.CREATOR)
        && (isMode(annotation, "DEFAULT")
            || isMode(annotation, form == Form.BRAND ? "DELEGATING" : "PROPERTIES"));
  }

  private static boolean isMode(AnnotationUse creator, String mode) {
    return creator.text("mode").equals(mode);
  }

  /** Looks at an enum, and shows its warnings where it is used. */
  void checkEnum(TypeElement type, Site use) {
    for (TypeElement each : Jackson.withSupertypes(type).toList()) {
      warn(AnnotationUse.on(each, use), JacksonWarnings::leavesAnEnumAlone);
      for (Element member : each.getEnclosedElements()) {
        List<AnnotationUse> annotations = AnnotationUse.on(member, use);
        if (member.getKind() == ElementKind.ENUM_CONSTANT) {
          warn(
              annotations,
              annotation ->
                  isName(annotation) || annotation.name().equals(Jackson.PROPERTY_DESCRIPTION));
          checkNames(annotations);
          checkAttributes(Jackson.among(annotations), "access");
        } else if (!(member instanceof TypeElement)) {
          warn(annotations, annotation -> ON_OTHER_MEMBERS.contains(annotation.name()));
        }
      }
    }
  }

  private static boolean leavesAnEnumAlone(AnnotationUse annotation) {
    return annotation.name().equals(Jackson.IGNORE_PROPERTIES)
        ? annotation.list("value", String.class).isEmpty()
        : Set.of(Jackson.CLASS_DESCRIPTION, Jackson.IGNORE_TYPE).contains(annotation.name());
  }

  private static boolean isName(AnnotationUse annotation) {
    return annotation.name().equals(Jackson.PROPERTY) || annotation.name().equals(Jackson.ALIAS);
  }

  /**
   * Only the first name that is given directly counts. Stored text depends on that, so one inside a
   * bundle, or another one on the accessor, draws a warning.
   */
  private void checkNames(List<AnnotationUse> annotations) {
    List<AnnotationUse> all = Jackson.among(annotations);
    for (String name : List.of(Jackson.PROPERTY, Jackson.ALIAS)) {
      for (String attribute : List.of("value", "required")) {
        stating(all, name, attribute)
            .filter(annotation -> !isAsHonoured(annotation, attribute, annotations))
            .findFirst()
            .ifPresent(annotation -> report(annotation, attribute));
      }
    }
    checkAttributes(all, "defaultValue", "isRequired", "namespace");
  }

  private static boolean isAsHonoured(
      AnnotationUse annotation, String attribute, List<AnnotationUse> annotations) {
    return AnnotationUse.find(annotations, annotation.name())
        .filter(honoured -> honoured.value(attribute).equals(annotation.value(attribute)))
        .isPresent();
  }

  private void checkAttributes(List<AnnotationUse> all, String... attributes) {
    for (String attribute : attributes) {
      stating(all, Jackson.PROPERTY, attribute)
          .findFirst()
          .ifPresent(annotation -> report(annotation, attribute));
    }
  }

  private static Stream<AnnotationUse> stating(
      List<AnnotationUse> all, String name, String attribute) {
    return all.stream()
        .filter(
            annotation ->
                annotation.name().equals(name) && annotation.differsFromDefault(attribute));
  }

  /** The order of keys is no part of the data. Of an annotation's copies, the first has a line. */
  private void warn(List<AnnotationUse> annotations, Predicate<AnnotationUse> isSound) {
    List<String> seen = new ArrayList<>(List.of(Jackson.PROPERTY_ORDER));
    for (AnnotationUse annotation : Jackson.among(annotations)) {
      if (!seen.contains(annotation.name()) && !isSound.test(annotation)) {
        seen.add(annotation.name());
        report(annotation);
      }
    }
  }

  private void report(AnnotationUse annotation) {
    context.report(Catalogue.JACKSON_IGNORED, annotation.site(), annotation.shown());
  }

  private void report(AnnotationUse annotation, String attribute) {
    context.report(
        Catalogue.JACKSON_IGNORED, annotation.site(), annotation.shown() + "(" + attribute + ")");
  }
}
