package dev.trueshape.processor.read.spelling;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.Validator;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.model.shape.UsingSpelling;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ContainerTypes;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.element.UnresolvedException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads a type whose validator {@code @Using} names. */
final class UsingReader implements SpellingReader {
  @Override
  public boolean replacesShape() {
    return true;
  }

  @Override
  public Shape read(TypeContext context, AnnotationUse using, TypeUse use, Supplier<Shape> usual) {
    TypeName name = context.nameOf(use.type(), use.site());
    TypeMirror holder = using.classValue("value");
    Optional<VariableElement> field = instanceField(context, holder);
    Optional<TypeMirror> validated = field.flatMap(each -> validatedType(context, each.asType()));
    String flaw;
    if (field.isEmpty()) {
      flaw = "has no static final field INSTANCE";
    } else if (validated.isEmpty()) {
      flaw = "has an INSTANCE that is not a Validator of one definite type";
    } else if (!gives(context, validated.get(), use.type())) {
      flaw = "validates " + TypeName.get(validated.get()) + ", not " + name;
    } else {
      context.use(Mirrors.elementOf(holder), using.site());
      context.reach(field.get(), using.site());
      return new UsingSpelling(
          name, familyOf(use.type(), name), ClassName.get(Mirrors.elementOf(holder)));
    }
    context.report(Catalogue.BAD_USING, using.site(), holder, flaw);
    return new UnreadableShape(name);
  }

  private static TypeFamily familyOf(TypeMirror type, TypeName name) {
    if (ContainerTypes.isSequenceArray(type) || ContainerTypes.isCollection(type)) {
      return TypeFamily.ITEMS;
    }
    return ContainerTypes.isMap(type)
        ? TypeFamily.ENTRIES
        : LeafType.of(name).map(LeafType::family).orElse(TypeFamily.OTHER);
  }

  @Override
  public boolean fits(TypeContext context, AnnotationUse using, TypeMirror type) {
    return instanceField(context, using.classValue("value"))
        .flatMap(field -> validatedType(context, field.asType()))
        .filter(validated -> gives(context, validated, type))
        .isPresent();
  }

  private static boolean gives(TypeContext context, TypeMirror validated, TypeMirror wanted) {
    Types types = context.round.types;
    return types.isSubtype(
        validated,
        wanted.getKind().isPrimitive()
            ? types.boxedClass((PrimitiveType) wanted).asType()
            : wanted);
  }

  private static Optional<VariableElement> instanceField(TypeContext context, TypeMirror holder) {
    if (holder.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    TypeElement type = Mirrors.elementOf(holder);
    // A field of the class's own hides any that it inherits.
    return Stream.of(type.getEnclosedElements(), context.round.elements.getAllMembers(type))
        .flatMap(members -> ElementFilter.fieldsIn(members).stream())
        .filter(field -> field.getSimpleName().contentEquals("INSTANCE"))
        .findFirst()
        .filter(field -> field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL)));
  }

  /** Returns the {@code T} of a type that is a {@code Validator<T>}. */
  private static Optional<TypeMirror> validatedType(TypeContext context, TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new UnresolvedException(null);
    } else if (type.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    } else if (!Mirrors.elementOf(type)
        .getQualifiedName()
        .contentEquals(Validator.class.getName())) {
      return context.round.types.directSupertypes(type).stream()
          .flatMap(parent -> validatedType(context, parent).stream())
          .findFirst();
    }
    return ((DeclaredType) type)
        .getTypeArguments().stream()
            .map(
                argument ->
                    argument.getKind() == TypeKind.WILDCARD
                        ? ((WildcardType) argument).getExtendsBound()
                        : argument)
            .filter(Objects::nonNull)
            .findFirst();
  }
}
