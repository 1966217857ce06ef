package dev.trueshape.processor.read.header;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.TypeHeader;
import dev.trueshape.processor.read.context.PackageSettings;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.context.WrongImports;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Javadoc;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.element.ValidatorNames;
import dev.trueshape.processor.read.shape.SlotReader;
import dev.trueshape.spi.Generated;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** Reads what all validated types have, and reports what is wrong with a type as a whole. */
public final class HeaderReader {
  private HeaderReader() {}

  /** Returns what a type is, if it is neither a record nor a sealed interface. */
  public static Optional<String> wrongKind(TypeElement type) {
    return switch (type.getKind()) {
      case RECORD -> Optional.empty();
      case INTERFACE ->
          UnionHierarchy.isSealedInterface(type)
              ? Optional.empty()
              : Optional.of("an interface that is not sealed");
      case ENUM -> Optional.of("an enum, which needs no validator as a component,");
      case ANNOTATION_TYPE -> Optional.of("an annotation");
      default -> Optional.of("a class");
    };
  }

  /** Reads the header. This comes last, as it sums up what the rest of the type refers to. */
  public static TypeHeader read(TypeContext context) {
    TypeElement type = context.owner;
    Site site = Sites.of(type);
    List<AnnotationUse> annotations = AnnotationUse.on(type);
    context.use(type, site);
    if (!context.round.hasRuntime(type)) {
      context.report(Catalogue.MISSING_RUNTIME, site);
    }
    checkForms(context, annotations);
    checkName(context, annotations);
    WrongImports.check(context);
    PackageSettings.checkLeftOut(context);
    TagAnnotationCheck.check(context);
    ValidatedSettings.checkAgreement(context);
    context.round.foreign.checkType(context);
    SlotReader slots = new SlotReader(context, false);
    slots.refuseUnlessCustom(
        annotations.stream().filter(AnnotationUse::isResolved).toList(), "on a type as a whole");
    List<TypeVariableName> variables = readVariables(context, slots);
    for (TypeElement parent : context.round.hierarchy.parents(type)) {
      if (context.round.isPending(parent)) {
        context.dependencies.add(ClassName.get(parent));
      }
    }
    ModuleElement module = context.round.elements.getModuleOf(type);
    if (module != null && !module.isUnnamed()) {
      context.lints.add("exports"); // The module need not require ours transitively.
    }
    return new TypeHeader(
        ClassName.get(type),
        variables,
        ValidatorNames.of(type),
        isPublic(type),
        context.settings().jackson(),
        descriptionOf(type, context.round),
        Set.copyOf(context.lints),
        Set.copyOf(context.namesInUse),
        InheritanceDigest.of(type, context.round),
        site);
  }

  private static String descriptionOf(TypeElement type, Round round) {
    String own = Javadoc.of(type, round.elements).description();
    return own.isEmpty() ? round.foreign.descriptionOf(type) : own;
  }

  private static List<TypeVariableName> readVariables(TypeContext context, SlotReader slots) {
    Site site = Sites.of(context.owner);
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameterElement parameter : context.owner.getTypeParameters()) {
      List<AnnotationUse> annotations = new ArrayList<>(AnnotationUse.on(parameter, site));
      for (TypeMirror bound : parameter.getBounds()) {
        context.nameOf(bound, site);
        annotations.addAll(TypeUse.of(bound, site).allAnnotations());
      }
      slots.refuse(annotations, "on the declaration of a type variable");
      variables.add(TypeVariableName.get(parameter));
      context.lints.add("unchecked"); // An existing instance is cast once its parts have passed.
    }
    return variables;
  }

  private static void checkForms(TypeContext context, List<AnnotationUse> annotations) {
    Site site = Sites.of(context.owner);
    boolean isRecord = context.owner.getKind() == ElementKind.RECORD;
    List<Class<? extends Annotation>> misplaced =
        isRecord ? List.of(Untagged.class) : List.of(Tuple.class, Brand.class);
    for (Class<? extends Annotation> form : misplaced) {
      AnnotationUse.find(annotations, form)
          .ifPresent(
              annotation ->
                  context.report(
                      Catalogue.NO_EFFECT,
                      site,
                      annotation.shown(),
                      isRecord ? "on a record" : "on an interface"));
    }
    Optional<AnnotationUse> first =
        AnnotationUse.find(annotations, isRecord ? Tuple.class : Tag.class);
    Optional<AnnotationUse> second =
        AnnotationUse.find(annotations, isRecord ? Brand.class : Untagged.class);
    if (first.isPresent()
        && second.isPresent()
        && !context.round.hierarchy.isUntagged(context.owner)) {
      context.report(Catalogue.CONFLICTING_FORMS, site, first.get().shown(), second.get().shown());
    }
  }

  private static void checkName(TypeContext context, List<AnnotationUse> annotations) {
    TypeElement type = context.owner;
    Optional<String> illegal =
        AnnotationUse.find(annotations, Validated.class)
            .map(annotation -> annotation.text("className"))
            .filter(
                name ->
                    !name.isEmpty()
                        && (!ValidatorNames.isLegal(name) || isInJavaLang(context.round, name)));
    ClassName validator = ValidatorNames.of(type);
    if (illegal.isPresent()) {
      context.report(Catalogue.BAD_CLASS_NAME, Sites.of(type), illegal.get());
    } else {
      context
          .round
          .find(validator, type)
          .filter(existing -> isTaken(context.round, existing, type))
          .ifPresent(
              existing ->
                  context.report(
                      Catalogue.NAME_TAKEN,
                      Sites.of(type),
                      validator.simpleName(),
                      "another class"));
    }
  }

  /** Such a name would hide that class from every other validator in the package. */
  private static boolean isInJavaLang(Round round, String name) {
    return round.elements.getTypeElement("java.lang." + name) != null;
  }

  /** A validator from an earlier compilation is replaced, unless it still serves another type. */
  private static boolean isTaken(Round round, TypeElement existing, TypeElement type) {
    Optional<String> from =
        AnnotationUse.find(AnnotationUse.on(existing), Generated.class)
            .map(generated -> generated.text("from"));
    return from.isEmpty()
        || (!type.getQualifiedName().contentEquals(from.get())
            && Optional.ofNullable(round.elements.getTypeElement(from.get()))
                .filter(other -> !round.isPending(other))
                .filter(other -> ValidatorNames.of(other).equals(ClassName.get(existing)))
                .isPresent());
  }

  private static boolean isPublic(Element type) {
    return type.getKind() == ElementKind.PACKAGE
        || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(Mirrors.enclosing(type)));
  }
}
