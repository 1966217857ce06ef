package dev.trueshape.processor.read.record;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.declaration.Flattening;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.ContainerTypes;
import dev.trueshape.processor.read.element.Mirrors;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Reads what a holder must know of a flattened component, and reports one that cannot be that. */
final class FlatteningReader {
  private final TypeContext context;
  private final Round round;

  FlatteningReader(TypeContext context) {
    this.context = context;
    this.round = context.round;
  }

  Optional<Flattening> read(ComponentSource source, Slot slot) {
    boolean optional =
        slot.shape() instanceof OptionalShape maybe && maybe.wrapper() == OptionalType.OPTIONAL;
    Shape shape = optional ? slot.shape().parts().get(0).shape() : slot.shape();
    if (shape instanceof UnreadableShape) {
      return Optional.empty();
    } else if (!(shape instanceof ReferenceShape part)) {
      return refuse(source, "stands on " + shape.type() + ", whose keys are not known");
    } else {
      return read(source, part, partOf(source.type().type()).orElseThrow());
    }
  }

  private Optional<Flattening> read(ComponentSource source, ReferenceShape part, TypeElement type) {
    Optional<Tagging> tagging = taggingOf(type);
    if (tagging.isEmpty() && !isPlainObject(type)) {
      return refuse(
          source, "stands on " + part.type() + ", which has neither keys nor a tag of its own");
    }
    Flattening flattening = new Flattening(part, takesRest(type, new HashSet<>()), tagging);
    if (flattening.isWrapped() && hasFallback(type)) {
      return refuse(
          source,
          "stands on a wrapped union with a fallback, which would take any key for its tag");
    }
    return Optional.of(flattening);
  }

  private boolean isPlainObject(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        && !round.hierarchy.is(type, Brand.class)
        && !round.hierarchy.is(type, Tuple.class);
  }

  private Optional<Tagging> taggingOf(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD && !round.hierarchy.isUntagged(type)) {
      return Optional.of(round.tags.tagging(type));
    }
    return round.tags.layers(type).stream().map(TagLayer::tagging).reduce((outer, inner) -> inner);
  }

  private boolean hasFallback(TypeElement type) {
    return recordsOf(type).stream()
        .flatMap(record -> round.tags.layers(record).stream())
        .anyMatch(layer -> layer.choice().fallback());
  }

  /** A class file shows both annotations, whichever release compiled it. */
  private boolean takesRest(TypeElement type, Set<TypeElement> seen) {
    return seen.add(type)
        && recordsOf(type).stream()
            .filter(record -> taggingOf(record).filter(Tagging::carriesAnyForm).isEmpty())
            .flatMap(record -> round.componentsOf(record).stream())
            .anyMatch(
                component ->
                    has(component, Rest.class)
                        || (has(component, Flatten.class)
                            && partOf(component.type().type())
                                .filter(part -> takesRest(part, seen))
                                .isPresent()));
  }

  private static boolean has(ComponentSource component, Class<? extends Annotation> annotation) {
    return AnnotationUse.find(component.annotations(), annotation).isPresent();
  }

  private List<TypeElement> recordsOf(TypeElement type) {
    return UnionHierarchy.isSealedInterface(type)
        ? round.hierarchy.variants(type, sub -> true)
        : List.of(type);
  }

  /** Returns the class of a part, out of any optional or wildcard. */
  private static Optional<TypeElement> partOf(@Nullable TypeMirror type) {
    if (type == null) {
      return Optional.empty();
    } else if (type.getKind() == TypeKind.WILDCARD) {
      return partOf(((WildcardType) type).getExtendsBound());
    } else if (ContainerTypes.wrapperOf(type).isPresent()) {
      return ((DeclaredType) type)
          .getTypeArguments().stream().findFirst().flatMap(FlatteningReader::partOf);
    }
    return Optional.of(type)
        .filter(each -> each.getKind() == TypeKind.DECLARED)
        .map(Mirrors::elementOf);
  }

  private Optional<Flattening> refuse(ComponentSource source, String flaw) {
    context.report(Catalogue.BAD_FLATTEN, source.site(), flaw);
    return Optional.empty();
  }
}
