package dev.trueshape.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.constraint.NotNull;
import dev.trueshape.processor.model.LeafType;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.model.Wrapper;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.read.SlotReader.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Decides which shape a type has. */
final class ShapeReader {
  private final Scope scope;
  private final SlotReader slots;

  /** Whether a type may have no form in data, since it is neither read nor written. */
  private final boolean anyType;

  ShapeReader(Scope scope, SlotReader slots, boolean anyType) {
    this.anyType = anyType;
    this.scope = scope;
    this.slots = slots;
  }

  /** Reads a type. A container hands the given marks on to what it holds. */
  Shape read(TypeUse use, List<Mark> within, Place place) {
    if (anyType && !scope.canName(use.type(), use.site())) {
      refuseConstraints(use, within);
      return new Shape.Formless(ClassName.OBJECT, false);
    }
    Shape shape = readNamed(use, within, place);
    // A generic validator needs one for each of its arguments.
    boolean lacksArgument =
        shape instanceof Shape.Reference
            && Slot.of(shape).flatten().anyMatch(slot -> slot.shape() instanceof Shape.Formless);
    if (!lacksArgument && !(shape instanceof Shape.Formless)) {
      return shape;
    }
    refuseConstraints(use, within);
    return new Shape.Formless(shape.type(), true);
  }

  private void refuseConstraints(TypeUse use, List<Mark> within) {
    List<Note> notes = new ArrayList<>(SlotReader.notesWithin(use));
    within.forEach(mark -> notes.add(mark.note()));
    slots.refuse(notes, "within a type that has no form in data");
  }

  private Shape readNamed(TypeUse use, List<Mark> within, Place place) {
    TypeName name = scope.nameOf(use.type(), use.site());
    Optional<LeafType> leaf = LeafType.of(name);
    if (leaf.isPresent() && place != Place.VARARGS) {
      return new Shape.Scalar(name, leaf.get());
    }
    return switch (use.type().getKind()) {
      case ARRAY -> readArray(use, name, within);
      case TYPEVAR -> new Shape.Variable((TypeVariableName) name);
      case DECLARED -> readDeclared(use, name, within, place);
      default -> refuse(Catalogue.UNSUPPORTED_TYPE, use, name);
    };
  }

  private Shape readDeclared(TypeUse use, TypeName name, List<Mark> within, Place place) {
    TypeElement type = World.elementOf(use.type());
    Optional<Wrapper> wrapper = Containers.wrapperOf(use.type());
    Optional<Shape.Sequence.Container> collection = Containers.collectionOf(use.type());
    if (Scope.isRaw((DeclaredType) use.type())) {
      return refuse(Catalogue.RAW_TYPE, use, name);
    } else if (name.equals(ClassName.OBJECT)) {
      return new Shape.Any();
    } else if (wrapper.isPresent()) {
      return readMaybe(use, name, wrapper.get(), within, place);
    } else if (collection.isPresent()) {
      return readCollection(use, name, collection.get(), within);
    } else if (Containers.isMap(use.type())) {
      return readMap(use, name);
    } else if (scope.world.hierarchy.isValidated(type)) {
      return readReference(use, name, type);
    } else if (type.getKind() == ElementKind.ENUM) {
      return Enums.read(scope, type, use.site());
    } else if (Hierarchy.has(type, FunctionalInterface.class)) {
      return new Shape.Callback(name);
    }
    boolean couldBe = type.getKind() == ElementKind.RECORD || Hierarchy.isSealedInterface(type);
    return refuse(couldBe ? Catalogue.NOT_VALIDATED : Catalogue.UNSUPPORTED_TYPE, use, name);
  }

  private Shape readArray(TypeUse use, TypeName name, List<Mark> within) {
    TypeMirror innermost = use.innermost().type();
    if (innermost.getKind() == TypeKind.TYPEVAR) {
      return refuse(Catalogue.GENERIC_ARRAY, use, TypeName.get(innermost));
    }
    if (TypeName.get(innermost) instanceof ParameterizedTypeName) {
      scope.lints.addAll(List.of("rawtypes", "unchecked"));
    }
    Slot item = slots.read(use.part(0), within, Place.ARRAY_ITEM);
    return new Shape.Sequence(name, Shape.Sequence.Container.ARRAY, item);
  }

  private Shape readCollection(
      TypeUse use, TypeName name, Shape.Sequence.Container container, List<Mark> within) {
    Slot item = slots.read(use.part(0), within, Place.ITEM);
    return container == Shape.Sequence.Container.SET && item.type() instanceof ArrayTypeName
        ? refuse(Catalogue.SET_OF_ARRAYS, use, name)
        : new Shape.Sequence(name, container, item);
  }

  private Shape readMap(TypeUse use, TypeName name) {
    Slot key = slots.read(use.part(0), List.of(), Place.BARE);
    Slot value = slots.read(use.part(1), List.of(), Place.ITEM);
    if (key.shape() instanceof Shape.Unreadable) {
      return new Shape.Unreadable(name);
    }
    Unbranded bare = Unbranded.of(scope, use.part(0).type());
    Optional<Shape> bareKey = bare.asKey(scope, use.site());
    return bareKey.isEmpty() || key.nullable() || key.shape() instanceof Shape.Custom
        ? refuse(Catalogue.BAD_MAP_KEY, use, (key.nullable() ? "a nullable " : "") + key.type())
        : new Shape.Dictionary(name, key, bare.wrappings(scope, use.site()), bareKey.get(), value);
  }

  private Shape readMaybe(
      TypeUse use, TypeName name, Wrapper wrapper, List<Mark> within, Place place) {
    boolean isMember = place == Place.MEMBER || place == Place.KEPT_MEMBER;
    TypeUse contentType =
        wrapper
            .primitive()
            .map(leaf -> TypeUse.of(primitive(leaf), use.site()))
            .orElseGet(() -> use.part(0));
    Slot content = slots.read(contentType, within, Place.BARE);
    if (content.shape() instanceof Shape.Maybe) {
      return refuse(Catalogue.NESTED_OPTIONAL, use, wrapper.type().simpleName(), content.type());
    } else if (wrapper == Wrapper.PATCH && !isMember) {
      return refuse(Catalogue.MISPLACED_PATCH, use, name);
    }
    Optional<Restriction> presence = presence(within);
    List<Restriction> restrictions =
        Stream.concat(content.restrictions().stream(), presence.stream()).toList();
    // The wrapper deals with null before its content is asked.
    Slot present = new Slot(content.shape(), false, content.trim(), restrictions);
    boolean omissible = presence.isEmpty() && (place == Place.MEMBER || place == Place.POSITION);
    return new Shape.Maybe(name, wrapper, present, omissible);
  }

  /** An empty wrapper is unwrapped to null, so a constraint that null fails asks for content. */
  private static Optional<Restriction> presence(List<Mark> within) {
    return Mark.only(within, Mark.Restrict.class).stream()
        .filter(mark -> mark.unwrapping() == Unwrapping.UNWRAP)
        .map(Mark.Restrict::restriction)
        .filter(each -> each.constraint().nulls().areForbidden())
        .min(Comparator.comparing(each -> each.constraint().nulls()))
        .map(each -> new Restriction(new NotNull(), each.name(), each.message(), each.site()));
  }

  private TypeMirror primitive(LeafType leaf) {
    return scope.world.types.getPrimitiveType(TypeKind.valueOf(leaf.name()));
  }

  private Shape readReference(TypeUse use, TypeName name, TypeElement type) {
    if (!wildcardsAreWithinBounds((DeclaredType) use.type(), type)) {
      return refuse(Catalogue.BAD_WILDCARD, use, name);
    }
    List<Slot> arguments =
        use.parts().stream().map(part -> slots.read(part, List.of(), Place.ITEM)).toList();
    return References.to(scope, use.type(), name, arguments, use.site());
  }

  /** A wildcard is read as its own bound, which must then be a legal type argument. */
  private boolean wildcardsAreWithinBounds(DeclaredType use, TypeElement type) {
    List<TypeMirror> arguments = new ArrayList<>(use.getTypeArguments());
    if (arguments.stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      return true;
    }
    TypeMirror object = scope.world.elements.getTypeElement(Object.class.getName()).asType();
    arguments.replaceAll(
        argument ->
            argument.getKind() == TypeKind.WILDCARD
                ? Objects.requireNonNullElse(((WildcardType) argument).getExtendsBound(), object)
                : argument);
    return Substitution.of(scope.world.types, type.getTypeParameters(), arguments).isWithinBounds();
  }

  private Shape refuse(Catalogue entry, TypeUse use, Object... details) {
    return withoutForm(entry, use, TypeName.get(use.type()), details);
  }

  /** Returns the shape of a type that has no form in data, and reports it unless any will do. */
  Shape withoutForm(Catalogue entry, TypeUse use, TypeName name, Object... details) {
    if (anyType) {
      return new Shape.Formless(name, true);
    }
    scope.report(entry, use.site(), details);
    return new Shape.Unreadable(name);
  }
}
