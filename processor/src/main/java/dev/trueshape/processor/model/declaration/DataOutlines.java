package dev.trueshape.processor.model.declaration;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.UnreadableShape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
    }
    return shape instanceof UnreadableShape ? Optional.empty() : Optional.of(shape.outline());
  }

  /**
   * Returns whether a declaration travels as itself. That is true of one type in each such cycle.
   */
  public boolean isCyclic(Declaration declaration) {
    return of(declaration).isEmpty() && cyclic.contains(declaration.header().name());
  }

  private Optional<DataOutline> ofUnion(Union union) {
    List<Optional<DataOutline>> parts = union.variants().stream().map(v -> of(v.shape())).toList();
    return parts.contains(Optional.<DataOutline>empty())
        ? Optional.empty()
        : parts.stream().flatMap(Optional::stream).reduce(DataOutline::or);
  }

  private Optional<DataOutline> ofRecord(RecordType type) {
    if (type.form() == RecordType.Form.OBJECT || !type.layers().isEmpty()) {
      return Optional.of(ofObject(type));
    } else if (type.form() == RecordType.Form.TUPLE) {
      return Optional.of(
          new DataOutline(
              Set.of(Kind.ARRAY), type.minItems(), type.maxItems(), Set.of(), Set.of()));
    }
    return type.components().size() == 1
        ? of(type.components().get(0).slot().shape())
        : Optional.empty();
  }

  private static DataOutline ofObject(RecordType type) {
    Set<String> required = new HashSet<>();
    Set<String> optional = new HashSet<>();
    for (TagLayer layer : type.layers()) {
      (layer.choice().implied() ? optional : required).add(layer.key());
    }
    type.contentKey().ifPresent((type.hasContent() ? required : optional)::add);
    for (Component component : type.components()) {
      if (type.contentKey().isEmpty() && !component.rest() && type.layerOf(component).isEmpty()) {
        (component.isRequired() ? required : optional).addAll(component.names().all());
      }
    }
    return DataOutline.ofObject(required, optional);
  }
}
