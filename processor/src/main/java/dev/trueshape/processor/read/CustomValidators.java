package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.Validator;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.LeafType;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.problem.Catalogue;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
final class CustomValidators {
  private CustomValidators() {}

  static Shape read(Scope scope, Note using, TypeUse use) {
    TypeName name = scope.nameOf(use.type(), use.site());
    TypeMirror holder = using.classValue("value");
    Optional<VariableElement> field = instanceField(scope, holder);
    Optional<TypeMirror> validated = field.flatMap(each -> validatedType(scope, each.asType()));
    String flaw;
    if (field.isEmpty()) {
      flaw = "has no static final field INSTANCE";
    } else if (validated.isEmpty()) {
      flaw = "has an INSTANCE that is not a Validator of one definite type";
    } else if (!gives(scope, validated.get(), use.type())) {
      flaw = "validates " + TypeName.get(validated.get()) + ", not " + name;
    } else {
      scope.use(World.elementOf(holder), using.site());
      scope.reach(field.get(), using.site());
      return new Shape.Custom(
          name, familyOf(use.type(), name), ClassName.get(World.elementOf(holder)));
    }
    scope.report(Catalogue.BAD_USING, using.site(), holder, flaw);
    return new Shape.Unreadable(name);
  }

  private static Family familyOf(TypeMirror type, TypeName name) {
    if (Containers.isSequenceArray(type) || Containers.isCollection(type)) {
      return Family.ITEMS;
    }
    return Containers.isMap(type)
        ? Family.ENTRIES
        : LeafType.of(name).map(LeafType::family).orElse(Family.OTHER);
  }

  /** Returns whether the named validator gives values of a type. */
  static boolean fits(Scope scope, Note using, TypeMirror type) {
    return instanceField(scope, using.classValue("value"))
        .flatMap(field -> validatedType(scope, field.asType()))
        .filter(validated -> gives(scope, validated, type))
        .isPresent();
  }

  private static boolean gives(Scope scope, TypeMirror validated, TypeMirror wanted) {
    Types types = scope.world.types;
    return types.isSubtype(
        validated,
        wanted.getKind().isPrimitive()
            ? types.boxedClass((PrimitiveType) wanted).asType()
            : wanted);
  }

  private static Optional<VariableElement> instanceField(Scope scope, TypeMirror holder) {
    if (holder.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    TypeElement type = World.elementOf(holder);
    // A field of the class's own hides any that it inherits.
    return Stream.of(type.getEnclosedElements(), scope.world.elements.getAllMembers(type))
        .flatMap(members -> ElementFilter.fieldsIn(members).stream())
        .filter(field -> field.getSimpleName().contentEquals("INSTANCE"))
        .findFirst()
        .filter(field -> field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL)));
  }

  /** Returns the {@code T} of a type that is a {@code Validator<T>}. */
  private static Optional<TypeMirror> validatedType(Scope scope, TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new Unresolved(null);
    } else if (type.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    } else if (!World.elementOf(type).getQualifiedName().contentEquals(Validator.class.getName())) {
      return scope.world.types.directSupertypes(type).stream()
          .flatMap(parent -> validatedType(scope, parent).stream())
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
