package dev.trueshape.processor.model.declaration;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.DeclaredKeys;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.UnreadableShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out the outlines of declarations that may refer to one another. */
public final class DataOutlines {
  private final Map<ClassName, Declaration> declarations;
  private final Map<ClassName, Optional<DataOutline>> known = new HashMap<>();
  private final Set<ClassName> inProgress = new HashSet<>();
  private final Set<ClassName> cyclic = new HashSet<>();

  /** Takes the declarations whose validators do not exist yet. */
  public DataOutlines(Map<ClassName, Declaration> declarations) {
    this.declarations = declarations;
  }

  /** Returns a declaration's outline, or none if it depends on a type that has an error. */
  public Optional<DataOutline> of(Declaration declaration) {
    ClassName name = declaration.header().name();
    Optional<DataOutline> outline = known.get(name);
    if (outline != null) {
      return outline;
    }
    if (!inProgress.add(name)) {
      cyclic.add(name);
      return Optional.empty();
    }
    outline =
        declaration instanceof Union union ? ofUnion(union) : ofRecord((RecordType) declaration);
    inProgress.remove(name);
    known.put(name, outline);
    return outline;
  }

  /** Returns a shape's outline, or none if it depends on a type that has an error. */
  public Optional<DataOutline> of(Shape shape) {
    if (shape instanceof ReferenceShape reference) {
      return reference
          .compiled()
          .or(() -> Optional.ofNullable(declarations.get(reference.rawType())).flatMap(this::of));
    } else if (shape instanceof OptionalShape maybe) {
      return of(maybe.content().shape());
    } else if (shape instanceof SequenceShape sequence && sequence.oneOrMany()) {
      return of(sequence.item().shape()).map(sequence.outline()::or);
    }
    return shape instanceof UnreadableShape ? Optional.empty() : Optional.of(shape.outline());
  }

  /**
   * Returns whether a declaration travels as itself. That is true of one type in each such cycle.
   */
  public boolean isCyclic(Declaration declaration) {
    return of(declaration).isEmpty()
        && cyclic.contains(declaration.header().name())
        && !leadsTo(declaration, declaration, new HashSet<>());
  }

  /** Returns whether a part is a record, or has it as a variant or as a part of its own. */
  public boolean sharesObjectWith(ReferenceShape part, RecordType record) {
    return leadsTo(part, record, new HashSet<>());
  }

  private boolean leadsTo(Shape shape, Declaration target, Set<ClassName> seen) {
    if (!(shape instanceof ReferenceShape reference) || !seen.add(reference.rawType())) {
      return false;
    }
    Declaration found = declarations.get(reference.rawType());
    return found != null
        && (reference.rawType().equals(target.header().name()) || leadsTo(found, target, seen));
  }

  private boolean leadsTo(Declaration from, Declaration target, Set<ClassName> seen) {
    Stream<Shape> next =
        from instanceof RecordType type
            ? type.parts().stream()
                .filter(part -> !type.hasContent())
                .map(part -> part.flattening().orElseThrow().part())
            : ((Union) from).variants().stream().map(Variant::shape);
    return next.anyMatch(shape -> leadsTo(shape, target, seen));
  }

  private Optional<DataOutline> ofUnion(Union union) {
    List<Optional<DataOutline>> parts = union.variants().stream().map(v -> of(v.shape())).toList();
    return parts.contains(Optional.<DataOutline>empty())
        ? Optional.empty()
        : parts.stream().flatMap(Optional::stream).reduce(DataOutline::or);
  }

  private Optional<DataOutline> ofRecord(RecordType type) {
    if (type.isWrapped()) {
      return Optional.of(ofWrapper(type.layers().get(0)));
    } else if (type.form() == RecordType.Form.OBJECT || !type.layers().isEmpty()) {
      return keysOf(type).map(DataOutline::ofObject);
    } else if (type.form() == RecordType.Form.TUPLE) {
      return Optional.of(
          new DataOutline(Set.of(Kind.ARRAY), type.minItems(), type.maxItems(), DeclaredKeys.NONE));
    }
    return type.components().size() == 1
        ? of(type.components().get(0).slot().shape())
        : Optional.empty();
  }

  private static DataOutline ofWrapper(TagLayer layer) {
    DataOutline object =
        DataOutline.ofObject(DeclaredKeys.of(layer.asKey(), !layer.choice().fallback(), Set.of()));
    return layer.choice().bare() ? object.or(DataOutline.of(Kind.STRING)) : object;
  }

  private Optional<DeclaredKeys> keysOf(RecordType type) {
    List<DeclaredKeys> keys = new ArrayList<>();
    type.layers().forEach(layer -> keys.add(keyOf(layer.key(), !layer.choice().implied())));
    type.contentKey().ifPresent(key -> keys.add(keyOf(key, type.hasContent())));
    for (Component component :
        type.contentKey().isEmpty() ? type.components() : List.<Component>of()) {
      Optional<DeclaredKeys> own = keysOf(component);
      if (own.isEmpty()) {
        return Optional.empty();
      } else if (type.layerOf(component).isEmpty()) {
        keys.add(own.get());
      }
    }
    return Optional.of(DeclaredKeys.ofAll(keys));
  }

  /** Returns a component's keys, or none if it flattens a type that has an error. */
  public Optional<DeclaredKeys> keysOf(Component component) {
    if (component.flattening().isEmpty()) {
      return Optional.of(
          component.rest()
              ? DeclaredKeys.NONE
              : DeclaredKeys.of(component.names(), component.isRequired(), component.traits()));
    }
    return of(component.flattening().get().part())
        .map(DataOutline::keys)
        .map(
            keys ->
                !component.access().read()
                    ? keys.asUnread()
                    : component.isRequired() ? keys : keys.asOptional());
  }

  private static DeclaredKeys keyOf(String key, boolean required) {
    return DeclaredKeys.of(new DataNames(key, List.of()), required, Set.of());
  }
}
