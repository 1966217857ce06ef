package dev.trueshape.processor.read.union;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.TagChoice;
import dev.trueshape.processor.model.declaration.TaggedUnion;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.declaration.Union;
import dev.trueshape.processor.model.declaration.UntaggedUnion;
import dev.trueshape.processor.model.declaration.Variant;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.model.shape.VariableShape;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeSubstitution;
import dev.trueshape.processor.read.header.HeaderReader;
import dev.trueshape.processor.read.header.InheritanceDigest;
import dev.trueshape.processor.read.shape.BrandChain;
import dev.trueshape.processor.read.shape.ReferenceReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Reads a validated sealed interface. */
public final class UnionReader {
  private final TypeContext context;
  private final Round round;
  private final TypeElement union;

  public UnionReader(TypeContext context) {
    this.context = context;
    this.round = context.round;
    this.union = context.owner;
  }

  public Union read() {
    round.hierarchy.variants(union, sub -> true).forEach(this::dependOn);
    round.hierarchy.children(union).forEach(this::dependOn);
    if (round.hierarchy.isUntagged(union)) {
      List<Variant> variants =
          round.hierarchy.variants(union, this::isOpened).stream()
              .map(
                  variant ->
                      readVariant(
                          variant,
                          round.foreign.isDefaultVariant(round, variant)
                              ? TagChoice.DEFAULT
                              : TagChoice.NONE))
              .toList();
      return new UntaggedUnion(
          HeaderReader.read(context),
          round.tags.layers(union),
          variants,
          round.hierarchy.isDeduced(union));
    }
    Tagging tagging = round.tags.tagging(union);
    List<TypeElement> members = round.tags.variants(union);
    List<Variant> variants =
        members.stream()
            .map(variant -> readVariant(variant, round.tags.choice(variant, tagging)))
            .toList();
    boolean narrowsFallback =
        round.tags.sharesKey(union) && variants.stream().anyMatch(each -> each.choice().fallback());
    List<Object> foreign = narrowsFallback ? round.tags.foreignTags(union, members) : List.of();
    return new TaggedUnion(
        HeaderReader.read(context), round.tags.layers(union), tagging, variants, foreign);
  }

  /** The variants of an untagged sub-interface are this union's own, unless it has a tag. */
  private boolean isOpened(TypeElement sub) {
    return round.hierarchy.isUntagged(sub) && round.tags.owners(sub).isEmpty();
  }

  private void dependOn(TypeElement variant) {
    if (round.isPending(variant)) {
      context.dependencies.add(ClassName.get(variant));
    }
  }

  private Variant readVariant(TypeElement variant, TagChoice choice) {
    Site own = Sites.of(variant);
    boolean pending = round.isPending(variant);
    Site site = pending ? own : own.shownAt(union);
    Shape shape = shapeOf(variant, site, pending);
    Optional<EnumShape> names =
        round.hierarchy.isUntagged(union) && shape instanceof ReferenceShape
            ? BrandChain.enumIn(context, variant, site)
            : Optional.empty();
    return new Variant(shape, choice, names, own.label(), site);
  }

  private Shape shapeOf(TypeElement variant, Site site, boolean pending) {
    ClassName raw = ClassName.get(variant);
    Optional<String> wrongKind = HeaderReader.wrongKind(variant);
    if (wrongKind.isPresent()) {
      context.report(Catalogue.WRONG_KIND, site, wrongKind.get());
      return new UnreadableShape(raw);
    }
    context.use(variant, site);
    Optional<List<TypeVariableName>> arguments = argumentsOf(variant);
    if (arguments.isEmpty()) {
      context.report(Catalogue.VARIANT_TYPE_VARIABLES, site, "its union");
      return new UnreadableShape(raw);
    }
    if (!pending) {
      ReferenceReader.generatedFor(round, variant)
          .filter(
              generated ->
                  !generated.text("inherited").equals(InheritanceDigest.of(variant, round)))
          .ifPresent(
              generated ->
                  context.report(Catalogue.STALE_VALIDATOR, Sites.of(union), site.label()));
    }
    List<TypeVariableName> variables = arguments.get();
    return ReferenceReader.to(
        context,
        variant.asType(),
        variables.isEmpty()
            ? raw
            : ParameterizedTypeName.get(raw, variables.toArray(TypeName[]::new)),
        variables.stream().map(variable -> Slot.of(new VariableShape(variable))).toList(),
        site);
  }

  /**
   * Returns the union's variables in the order that a variant takes them, if it takes just those.
   */
  private Optional<List<TypeVariableName>> argumentsOf(TypeElement variant) {
    List<? extends TypeParameterElement> ours = union.getTypeParameters();
    List<? extends TypeParameterElement> theirs = variant.getTypeParameters();
    if (ours.isEmpty() || ours.size() != theirs.size()) {
      return ours.size() == theirs.size() ? Optional.of(List.of()) : Optional.empty();
    }
    List<Element> passed =
        asUnion(variant.asType())
            .flatMap(type -> type.getTypeArguments().stream())
            .limit(ours.size())
            .map(
                argument ->
                    argument.getKind() == TypeKind.TYPEVAR
                        ? ((TypeVariable) argument).asElement()
                        : union)
            .toList();
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : theirs) {
      int position = passed.indexOf(parameter);
      if (position < 0) {
        return Optional.empty();
      }
      arguments.add(ours.get(position).asType());
    }
    return TypeSubstitution.of(round.types, theirs, arguments).isWithinBounds()
        ? Optional.of(
            arguments.stream().map(each -> TypeVariableName.get((TypeVariable) each)).toList())
        : Optional.empty();
  }

  private Stream<DeclaredType> asUnion(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return Stream.empty();
    }
    return Mirrors.elementOf(type).equals(union)
        ? Stream.of((DeclaredType) type)
        : round.types.directSupertypes(type).stream().flatMap(this::asUnion);
  }
}
