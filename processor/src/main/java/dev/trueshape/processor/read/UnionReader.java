package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.model.Choice;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.model.Tagging;
import dev.trueshape.processor.model.Union;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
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
final class UnionReader {
  private final Scope scope;
  private final World world;
  private final TypeElement union;

  UnionReader(Scope scope) {
    this.scope = scope;
    this.world = scope.world;
    this.union = scope.owner;
  }

  Union read() {
    world.hierarchy.variants(union, sub -> true).forEach(this::dependOn);
    world.hierarchy.children(union).forEach(this::dependOn);
    if (world.hierarchy.isUntagged(union)) {
      List<Union.Variant> variants =
          world.hierarchy.variants(union, world.hierarchy::isUntagged).stream()
              .map(variant -> readVariant(variant, Choice.NONE))
              .toList();
      return new Union.Untagged(Headers.read(scope), variants);
    }
    Tagging tagging = world.tags.tagging(union);
    List<TypeElement> members = world.tags.variants(union);
    List<Union.Variant> variants =
        members.stream()
            .map(variant -> readVariant(variant, Tags.choice(variant, tagging)))
            .toList();
    boolean narrowsFallback =
        world.tags.sharesKey(union) && variants.stream().anyMatch(each -> each.choice().fallback());
    List<Object> foreign = narrowsFallback ? world.tags.foreignTags(union, members) : List.of();
    return new Union.Tagged(
        Headers.read(scope), world.tags.layers(union), tagging, variants, foreign);
  }

  private void dependOn(TypeElement variant) {
    if (world.isPending(variant)) {
      scope.dependencies.add(ClassName.get(variant));
    }
  }

  private Union.Variant readVariant(TypeElement variant, Choice choice) {
    Site own = Sites.of(variant);
    boolean pending = world.isPending(variant);
    Site site = pending ? own : own.shownAt(union);
    return new Union.Variant(shapeOf(variant, site, pending), choice, own.label(), site);
  }

  private Shape shapeOf(TypeElement variant, Site site, boolean pending) {
    ClassName raw = ClassName.get(variant);
    Optional<String> wrongKind = Headers.wrongKind(variant);
    if (wrongKind.isPresent()) {
      scope.report(Catalogue.WRONG_KIND, site, wrongKind.get());
      return new Shape.Unreadable(raw);
    }
    scope.use(variant, site);
    Optional<List<TypeVariableName>> arguments = argumentsOf(variant);
    if (arguments.isEmpty()) {
      scope.report(Catalogue.VARIANT_TYPE_VARIABLES, site, "its union");
      return new Shape.Unreadable(raw);
    }
    if (!pending) {
      References.generatedFor(world, variant)
          .filter(mark -> !mark.text("inherited").equals(Settings.digest(variant, world)))
          .ifPresent(
              mark -> scope.report(Catalogue.STALE_VALIDATOR, Sites.of(union), site.label()));
    }
    List<TypeVariableName> variables = arguments.get();
    return References.to(
        scope,
        variant.asType(),
        variables.isEmpty()
            ? raw
            : ParameterizedTypeName.get(raw, variables.toArray(TypeName[]::new)),
        variables.stream().map(variable -> Slot.of(new Shape.Variable(variable))).toList(),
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
    return Substitution.of(world.types, theirs, arguments).isWithinBounds()
        ? Optional.of(
            arguments.stream().map(each -> TypeVariableName.get((TypeVariable) each)).toList())
        : Optional.empty();
  }

  private Stream<DeclaredType> asUnion(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return Stream.empty();
    }
    return World.elementOf(type).equals(union)
        ? Stream.of((DeclaredType) type)
        : world.types.directSupertypes(type).stream().flatMap(this::asUnion);
  }
}
