package dev.trueshape.processor.read.constraint;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.CustomCheck;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.element.UnresolvedException;
import dev.trueshape.spi.CustomConstraint;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Chooses among the {@code validatedBy} classes of a constraint, by Jakarta's rules. */
public final class ValidatorClasses {
  private static final String HIBERNATES =
      "org.hibernate.validator.constraintvalidation.HibernateConstraintValidator";

  /** A class, its place in the list, and the type that it validates. */
  private record Candidate(TypeElement type, int index, TypeMirror validated) {}

  private final TypeContext context;
  private final Types types;
  private final Directive.Custom directive;
  private final AnnotationUse annotation;
  private final AnnotationUse constraint;

  public ValidatorClasses(TypeContext context, Directive.Custom directive) {
    this.context = context;
    this.types = context.round.types;
    this.directive = directive;
    this.annotation = directive.annotation();
    this.constraint = new ComposedAnnotation(annotation).constraint().orElseThrow();
  }

  /** Returns whether any of the classes validates a type. */
  public boolean fit(TypeMirror type) {
    return !fitting(type).isEmpty();
  }

  /**
   * Returns the check by the class whose type is the nearest to one, or reports why there is none.
   */
  public Optional<CustomCheck> choose(TypeMirror type) {
    List<Candidate> fitting = fitting(type);
    List<Candidate> nearest =
        fitting.stream()
            .filter(
                each -> fitting.stream().allMatch(other -> isA(each.validated, other.validated)))
            .toList();
    if (fitting.isEmpty()) {
      String accepted =
          candidates().stream()
              .map(each -> TypeName.get(each.validated).toString())
              .collect(Collectors.joining(", "));
      context.report(
          Catalogue.CONSTRAINT_MISFIT,
          annotation.site(),
          annotation.shown(),
          TypeName.get(type),
          accepted.isEmpty() ? "the parameters of a method" : accepted);
    } else if (nearest.size() != 1) {
      context.report(
          Catalogue.BAD_CONSTRAINT,
          annotation.site(),
          annotation.shown(),
          "several of its validatedBy classes fit " + TypeName.get(type) + " equally well");
    } else if (needsHibernate(nearest.get(0).type)) {
      context.report(
          Catalogue.UNENFORCEABLE,
          annotation.site(),
          annotation.shown(),
          "only Hibernate Validator can initialize " + nearest.get(0).type.getSimpleName());
    } else {
      return Optional.of(checkBy(nearest.get(0)));
    }
    return Optional.empty();
  }

  private List<Candidate> fitting(TypeMirror type) {
    TypeMirror boxed =
        type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
    return candidates().stream().filter(each -> isA(boxed, each.validated)).toList();
  }

  /** A validator that is generic itself is taken at its word for the arguments of its type. */
  private boolean isA(TypeMirror type, TypeMirror validated) {
    return types.isAssignable(
        type,
        hasVariable(TypeUse.of(validated, annotation.site()))
            ? types.erasure(validated)
            : validated);
  }

  private static boolean hasVariable(TypeUse use) {
    return use.type().getKind() == TypeKind.TYPEVAR
        || use.parts().stream().anyMatch(ValidatorClasses::hasVariable);
  }

  private List<Candidate> candidates() {
    List<TypeMirror> listed = constraint.list("validatedBy", TypeMirror.class);
    return IntStream.range(0, listed.size())
        .mapToObj(
            index -> {
              TypeElement type = Mirrors.elementOf(listed.get(index));
              return new Candidate(type, index, validatedBy(type));
            })
        .filter(each -> validatesValues(each.type))
        .toList();
  }

  /** Returns the {@code T} of a {@code ConstraintValidator<A, T>}. */
  private TypeMirror validatedBy(TypeElement validator) {
    return supertypesOf(validator.asType())
        .filter(
            each ->
                Mirrors.elementOf(each)
                    .getQualifiedName()
                    .toString()
                    .matches("(jakarta|javax)\\.validation\\.ConstraintValidator"))
        .flatMap(each -> each.getTypeArguments().stream().skip(1))
        .<TypeMirror>map(each -> each)
        .findFirst()
        .orElseGet(() -> context.round.elements.getTypeElement(Object.class.getName()).asType());
  }

  private Stream<DeclaredType> supertypesOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new UnresolvedException(annotation.site());
    }
    return Stream.concat(
        Stream.of((DeclaredType) type),
        types.directSupertypes(type).stream().flatMap(this::supertypesOf));
  }

  private boolean validatesValues(TypeElement validator) {
    return AnnotationUse.on(validator).stream()
        .filter(each -> each.isStandard("constraintvalidation.SupportedValidationTarget"))
        .allMatch(each -> each.list("value", String.class).contains("ANNOTATED_ELEMENT"));
  }

  private boolean needsHibernate(TypeElement validator) {
    return supertypesOf(validator.asType())
        .anyMatch(each -> Mirrors.elementOf(each).getQualifiedName().contentEquals(HIBERNATES));
  }

  /** A class that generated code cannot name is still in the annotation's list. */
  private CustomCheck checkBy(Candidate chosen) {
    Site site = annotation.site();
    ClassName name = ClassName.get(chosen.type);
    boolean nameable = context.canName(chosen.type.asType(), site);
    if (nameable) {
      context.use(chosen.type, site);
    }
    CodeBlock type =
        nameable
            ? CodeBlock.of("$T.class", name)
            : CodeBlock.of(
                "$T.class.getAnnotation($T.class).validatedBy()[$L]",
                ClassName.get(annotation.type()),
                ClassName.get(constraint.type()),
                chosen.index);
    Optional<ExecutableElement> constructor =
        plainConstructorOf(chosen.type).filter(each -> nameable && context.canReach(each));
    constructor.ifPresent(context::call);
    CodeBlock initializer =
        CodeBlock.of(
            "$T.of($L,$W$L,$W$L,$W$L)",
            CustomConstraint.class,
            type,
            constructor.isPresent() ? CodeBlock.of("$T::new", name) : "null",
            AnnotationLiteral.of(context, annotation),
            directive
                .composed()
                .map(whole -> AnnotationLiteral.of(context, whole))
                .orElse(CodeBlock.of("null")));
    return new CustomCheck(annotation.simpleName(), initializer, directive.composed().isPresent());
  }

  /**
   * A constructor that the compiler supplies is left to reflection where Lombok may yet put another
   * in its place.
   */
  private Optional<ExecutableElement> plainConstructorOf(TypeElement type) {
    boolean isInner =
        type.getNestingKind().isNested()
            && !type.getModifiers().contains(Modifier.STATIC)
            && type.getKind() == ElementKind.CLASS;
    boolean hasLombok =
        AnnotationUse.on(type).stream().anyMatch(each -> each.name().startsWith("lombok."));
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(
            each ->
                each.getParameters().isEmpty()
                    && !isInner
                    && !hasLombok
                    && !type.getModifiers().contains(Modifier.ABSTRACT))
        .findFirst();
  }
}
