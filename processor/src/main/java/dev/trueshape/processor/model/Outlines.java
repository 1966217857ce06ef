package dev.trueshape.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out the outlines of declarations that may refer to one another. */
public final class Outlines {
  private final Map<ClassName, Declaration> declarations;
  private final Map<ClassName, Optional<Outline>> known = new HashMap<>();
  private final Set<ClassName> inProgress = new HashSet<>();
  private final Set<ClassName> cyclic = new HashSet<>();

  /** Takes the declarations whose validators do not exist yet. */
  public Outlines(Map<ClassName, Declaration> declarations) {
    this.declarations = declarations;
  }

  /** Returns a declaration's outline, or none if it depends on a type that has a problem. */
  public Optional<Outline> of(Declaration declaration) {
    ClassName name = declaration.header().name();
    Optional<Outline> outline = known.get(name);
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

  /** Returns a shape's outline, or none if it depends on a type that has a problem. */
  public Optional<Outline> of(Shape shape) {
    if (shape instanceof Shape.Reference reference) {
      return reference
          .compiled()
          .or(() -> Optional.ofNullable(declarations.get(reference.rawType())).flatMap(this::of));
    } else if (shape instanceof Shape.Maybe maybe) {
      return of(maybe.content().shape());
    }
    return shape instanceof Shape.Unreadable ? Optional.empty() : Optional.of(ofPlain(shape));
  }

  /**
   * Returns whether a declaration travels as itself. That is true of one type in each such cycle.
   */
  public boolean isCyclic(Declaration declaration) {
    return of(declaration).isEmpty() && cyclic.contains(declaration.header().name());
  }

  private static Outline ofPlain(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return Outline.of(scalar.row().kind());
    } else if (shape instanceof Shape.Enumeration) {
      return Outline.of(Kind.STRING);
    } else if (shape instanceof Shape.Sequence) {
      return Outline.of(Kind.ARRAY);
    } else if (shape instanceof Shape.Dictionary) {
      return Outline.of(Kind.OBJECT);
    }
    return shape instanceof Shape.Any ? Outline.of(Kind.values()) : Outline.of();
  }

  private Optional<Outline> ofUnion(Union union) {
    List<Optional<Outline>> parts = union.variants().stream().map(v -> of(v.shape())).toList();
    return parts.contains(Optional.<Outline>empty())
        ? Optional.empty()
        : parts.stream().flatMap(Optional::stream).reduce(Outline::or);
  }

  private Optional<Outline> ofRecord(RecordType type) {
    if (type.form() == RecordType.Form.OBJECT || !type.layers().isEmpty()) {
      return Optional.of(ofObject(type));
    } else if (type.form() == RecordType.Form.TUPLE) {
      return Optional.of(
          new Outline(Set.of(Kind.ARRAY), type.minItems(), type.maxItems(), Set.of(), Set.of()));
    }
    return type.components().size() == 1
        ? of(type.components().get(0).slot().shape())
        : Optional.empty();
  }

  private static Outline ofObject(RecordType type) {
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
    return Outline.ofObject(required, optional);
  }
}
