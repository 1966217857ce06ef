package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.annotations.Brand;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.LeafType;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * A type with the brands around it taken off. Only their structure is looked at, which a class file
 * shows as well as source does.
 */
record Unbranded(List<TypeElement> brands, TypeMirror bare) {
  /** Brands that never end are an error of their own, and no others nest this deeply. */
  private static final int MAX_BRANDS = 64;

  static Unbranded of(Scope scope, TypeMirror type) {
    List<TypeElement> brands = new ArrayList<>();
    TypeMirror bare = upperBound(type);
    while (isBrand(scope, bare) && brands.size() < MAX_BRANDS) {
      TypeElement brand = World.elementOf(bare);
      RecordComponentElement component = brand.getRecordComponents().get(0);
      brands.add(brand);
      int variable = variableIndex(brand, component.asType());
      List<? extends TypeMirror> arguments = ((DeclaredType) bare).getTypeArguments();
      bare =
          upperBound(
              variable >= 0 && !arguments.isEmpty() ? arguments.get(variable) : component.asType());
    }
    if (bare.getKind() == TypeKind.ERROR) {
      throw new Unresolved(null);
    }
    return new Unbranded(brands, bare);
  }

  private static boolean isBrand(Scope scope, TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && Hierarchy.has(World.elementOf(type), Brand.class)
        && World.elementOf(type).getRecordComponents().size() == 1
        && scope.world.tags.layers(World.elementOf(type)).isEmpty();
  }

  private static int variableIndex(TypeElement owner, TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        ? owner
            .getTypeParameters()
            .indexOf((TypeParameterElement) ((TypeVariable) type).asElement())
        : -1;
  }

  private static TypeMirror upperBound(TypeMirror type) {
    return type.getKind() == TypeKind.WILDCARD
        ? Objects.requireNonNullElse(((WildcardType) type).getExtendsBound(), type)
        : type;
  }

  private static TypeName wildcarded(TypeElement type) {
    TypeName[] arguments = new TypeName[type.getTypeParameters().size()];
    Arrays.fill(arguments, WildcardTypeName.subtypeOf(Object.class));
    return arguments.length == 0
        ? ClassName.get(type)
        : ParameterizedTypeName.get(ClassName.get(type), arguments);
  }

  /** Returns whether a brand holds itself by way of a generic one, which its outline hides. */
  static boolean holdsItselfAsArgument(Scope scope) {
    List<TypeElement> brands = of(scope, scope.owner.asType()).brands;
    return scope.owner.getTypeParameters().isEmpty()
        && brands.lastIndexOf(scope.owner) > 0
        && brands.stream().anyMatch(brand -> !brand.getTypeParameters().isEmpty());
  }

  /** Returns the brands as generated code takes them off a key. */
  List<Shape.Dictionary.Wrapping> wrappings(Scope scope, Site site) {
    List<Shape.Dictionary.Wrapping> wrappings = new ArrayList<>();
    for (TypeElement brand : brands) {
      String component = Members.nameOf(brand.getRecordComponents().get(0));
      scope.use(brand, site);
      new Members(brand, scope.world).accessor(component).ifPresent(scope::call);
      wrappings.add(new Shape.Dictionary.Wrapping(wildcarded(brand), component));
    }
    return wrappings;
  }

  /** Returns the bare type's shape, if it can be the key of an object. */
  Optional<Shape> asKey(Scope scope, Site site) {
    if (bare.getKind() == TypeKind.DECLARED
        && World.elementOf(bare).getKind() == ElementKind.ENUM) {
      scope.use(World.elementOf(bare), site);
      return Optional.of(Enums.read(scope, World.elementOf(bare), site));
    }
    return leaf()
        .filter(
            leaf ->
                leaf.family() == Family.INTEGER
                    || leaf == LeafType.STRING
                    || leaf == LeafType.UUID_TEXT)
        .map(leaf -> new Shape.Scalar(leaf.boxed(), leaf));
  }

  /** Returns whether blank text may be a value of this type. */
  boolean mayBeText(Scope scope) {
    if (bare.getKind() != TypeKind.DECLARED || leaf().isPresent()) {
      return bare.getKind() == TypeKind.TYPEVAR
          || leaf().filter(leaf -> leaf == LeafType.STRING || leaf == LeafType.CHAR).isPresent();
    }
    return TypeName.get(bare).equals(ClassName.OBJECT)
        || scope.world.hierarchy.isUntagged(World.elementOf(bare));
  }

  private Optional<LeafType> leaf() {
    return LeafType.of(TypeName.get(bare));
  }
}
