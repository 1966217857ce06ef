package dev.trueshape.processor.read.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.annotations.Brand;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.UnresolvedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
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
public record BrandChain(List<TypeElement> brands, TypeMirror bare) {
  /** Brands that never end are an error of their own, and no others nest this deeply. */
  private static final int MAX_BRANDS = 64;

  public static BrandChain of(TypeContext context, TypeMirror type) {
    List<TypeElement> brands = new ArrayList<>();
    TypeMirror bare = upperBound(type);
    while (isBrand(context, bare) && brands.size() < MAX_BRANDS) {
      TypeElement brand = Mirrors.elementOf(bare);
      TypeMirror content = contentOf(context, brand).type().type();
      brands.add(brand);
      int variable = variableIndex(brand, content);
      List<? extends TypeMirror> arguments = ((DeclaredType) bare).getTypeArguments();
      bare = upperBound(variable >= 0 && !arguments.isEmpty() ? arguments.get(variable) : content);
    }
    if (bare.getKind() == TypeKind.ERROR) {
      throw new UnresolvedException(null);
    }
    return new BrandChain(brands, bare);
  }

  private static ComponentSource contentOf(TypeContext context, TypeElement brand) {
    return context.round.componentsOf(brand).get(0);
  }

  private static boolean isBrand(TypeContext context, TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && context.round.hierarchy.is(Mirrors.elementOf(type), Brand.class)
        && Mirrors.elementOf(type).getRecordComponents().size() == 1
        && context.round.tags.layers(Mirrors.elementOf(type)).isEmpty();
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
  public static boolean holdsItselfAsArgument(TypeContext context) {
    List<TypeElement> brands = of(context, context.owner.asType()).brands;
    return context.owner.getTypeParameters().isEmpty()
        && brands.lastIndexOf(context.owner) > 0
        && brands.stream().anyMatch(brand -> !brand.getTypeParameters().isEmpty());
  }

  /** Returns the brands as generated code takes them off a key. */
  public List<MapShape.Wrapping> wrappings(TypeContext context, Site site) {
    List<MapShape.Wrapping> wrappings = new ArrayList<>();
    for (TypeElement brand : brands) {
      ComponentSource content = contentOf(context, brand);
      context.use(brand, site);
      content.members().forEach(context::call);
      wrappings.add(new MapShape.Wrapping(wildcarded(brand), content.name()));
    }
    return wrappings;
  }

  /** Returns whether a brand's component has a spelling, so that the bare type says too little. */
  boolean isRespelled(TypeContext context) {
    // Under Jackson's rules a brand may spell its value otherwise without any annotation of ours.
    return (leaf().filter(leaf -> leaf.family() == TypeFamily.INTEGER).isEmpty()
            && brands.stream().anyMatch(brand -> context.round.settingsOf(brand).jackson()))
        || brands.stream()
            .map(brand -> contentOf(context, brand))
            .flatMap(
                component ->
                    Stream.concat(
                            component.annotations().stream(),
                            component.type().allAnnotations().stream())
                        .filter(AnnotationUse::isResolved))
            .flatMap(
                annotation ->
                    new DirectiveReader(new TypeContext(context.round, context.owner))
                        .read(List.of(annotation)).stream())
            .anyMatch(Directive.Respell.class::isInstance);
  }

  /** Returns the enum whose names a brand travels as, if there is one that can be referred to. */
  public static Optional<EnumShape> enumIn(TypeContext context, TypeElement brand, Site site) {
    BrandChain chain = of(context, brand.asType());
    if (!chain.isEnum() || chain.isRespelled(context) || !context.canName(chain.bare, site)) {
      return Optional.empty();
    }
    TypeElement type = Mirrors.elementOf(chain.bare);
    context.use(type, site);
    // What is wrong with the enum is for the brand to report.
    TypeContext quiet =
        new TypeContext(
            context.round,
            chain.brands.isEmpty() ? context.owner : chain.brands.get(chain.brands.size() - 1));
    return Optional.of(EnumReader.read(quiet, type, site))
        .filter(shape -> !shape.numbered() && shape.isKnown());
  }

  private boolean isEnum() {
    return bare.getKind() == TypeKind.DECLARED
        && Mirrors.elementOf(bare).getKind() == ElementKind.ENUM;
  }

  /** Returns the bare type's shape, if it can be the key of an object. */
  Optional<Shape> asKey(TypeContext context, Site site) {
    if (isEnum()) {
      context.use(Mirrors.elementOf(bare), site);
      // An enum is read as the record that holds it says, and that reports what is wrong with it.
      boolean asHere = brands.isEmpty() || !context.settings().jackson();
      return Optional.of(
          EnumReader.read(
              asHere ? context : new TypeContext(context.round, brands.get(brands.size() - 1)),
              Mirrors.elementOf(bare),
              site));
    }
    return leaf()
        .filter(
            leaf ->
                leaf.family() == TypeFamily.INTEGER
                    || (leaf.kind() == Kind.STRING && leaf != LeafType.BYTES))
        .map(leaf -> new ScalarShape(leaf.boxed(), leaf));
  }

  /** Returns whether blank text may be a value of this type. */
  boolean mayBeText(TypeContext context) {
    if (bare.getKind() != TypeKind.DECLARED || leaf().isPresent()) {
      return bare.getKind() == TypeKind.TYPEVAR
          || leaf().filter(leaf -> leaf == LeafType.STRING || leaf == LeafType.CHAR).isPresent();
    }
    return TypeName.get(bare).equals(ClassName.OBJECT)
        || context.round.hierarchy.isUntagged(Mirrors.elementOf(bare));
  }

  private Optional<LeafType> leaf() {
    return LeafType.of(TypeName.get(bare));
  }
}
