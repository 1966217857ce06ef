package dev.trueshape.processor.read.shape;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.constraint.NotNull;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.shape.AnyShape;
import dev.trueshape.processor.model.shape.CallbackShape;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.Spelling;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.model.shape.VariableShape;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.Unwrapping;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ContainerTypes;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.TypeSubstitution;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.shape.SlotReader.Place;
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
  private final TypeContext context;
  private final SlotReader slots;

  /** Whether a type may have no form in data, since it is neither read nor written. */
  private final boolean anyType;

  ShapeReader(TypeContext context, SlotReader slots, boolean anyType) {
    this.anyType = anyType;
    this.context = context;
    this.slots = slots;
  }

  /** Reads a type. A container hands the given directives on to what it holds. */
  Shape read(TypeUse use, List<Directive> within, Place place) {
    if (anyType && !context.canName(use.type(), use.site())) {
      refuseConstraints(use, within);
      return new FormlessShape(ClassName.OBJECT, false);
    }
    Shape shape = readNamed(use, within, place);
    // A generic validator needs one for each of its arguments.
    boolean lacksArgument =
        shape instanceof ReferenceShape
            && Slot.of(shape).flatten().anyMatch(slot -> slot.shape() instanceof FormlessShape);
    if (!lacksArgument && !(shape instanceof FormlessShape)) {
      return shape;
    }
    refuseConstraints(use, within);
    return new FormlessShape(shape.type(), true);
  }

  private void refuseConstraints(TypeUse use, List<Directive> within) {
    List<AnnotationUse> annotations = new ArrayList<>(SlotReader.annotationsWithin(use));
    within.forEach(directive -> annotations.add(directive.annotation()));
    slots.refuse(annotations, "within a type that has no form in data");
  }

  private Shape readNamed(TypeUse use, List<Directive> within, Place place) {
    TypeName name = context.nameOf(use.type(), use.site());
    Optional<LeafType> leaf = LeafType.of(name);
    if (leaf.isPresent() && place != Place.VARARGS) {
      return new ScalarShape(name, leaf.get());
    }
    return switch (use.type().getKind()) {
      case ARRAY -> readArray(use, name, within);
      case TYPEVAR -> new VariableShape((TypeVariableName) name);
      case DECLARED -> readDeclared(use, name, within, place);
      default -> refuse(Catalogue.UNSUPPORTED_TYPE, use, name);
    };
  }

  private Shape readDeclared(TypeUse use, TypeName name, List<Directive> within, Place place) {
    TypeElement type = Mirrors.elementOf(use.type());
    Optional<OptionalType> wrapper = ContainerTypes.wrapperOf(use.type());
    Optional<SequenceShape.Container> collection = ContainerTypes.collectionOf(use.type());
    if (TypeContext.isRaw((DeclaredType) use.type())) {
      return refuse(Catalogue.RAW_TYPE, use, name);
    } else if (name.equals(ClassName.OBJECT)) {
      return new AnyShape();
    } else if (wrapper.isPresent()) {
      return readMaybe(use, name, wrapper.get(), within, place);
    } else if (collection.isPresent()) {
      return readCollection(use, name, collection.get(), within);
    } else if (ContainerTypes.isMap(use.type())) {
      return readMap(use, name);
    } else if (context.round.hierarchy.isValidated(type)) {
      return readReference(use, name, type);
    } else if (type.getKind() == ElementKind.ENUM) {
      return EnumReader.read(context, type, use.site());
    } else if (UnionHierarchy.has(type, FunctionalInterface.class)) {
      return new CallbackShape(name);
    }
    boolean couldBe =
        type.getKind() == ElementKind.RECORD || UnionHierarchy.isSealedInterface(type);
    return refuse(couldBe ? Catalogue.NOT_VALIDATED : Catalogue.UNSUPPORTED_TYPE, use, name);
  }

  private Shape readArray(TypeUse use, TypeName name, List<Directive> within) {
    TypeMirror innermost = use.innermost().type();
    if (innermost.getKind() == TypeKind.TYPEVAR) {
      return refuse(Catalogue.GENERIC_ARRAY, use, TypeName.get(innermost));
    }
    if (TypeName.get(innermost) instanceof ParameterizedTypeName) {
      context.lints.addAll(List.of("rawtypes", "unchecked"));
    }
    Slot item = slots.read(use.part(0), within, Place.ARRAY_ITEM);
    return new SequenceShape(name, SequenceShape.Container.ARRAY, item, false);
  }

  private Shape readCollection(
      TypeUse use, TypeName name, SequenceShape.Container container, List<Directive> within) {
    Slot item = slots.read(use.part(0), within, Place.ITEM);
    return container == SequenceShape.Container.SET && item.type() instanceof ArrayTypeName
        ? refuse(Catalogue.SET_OF_ARRAYS, use, name)
        : new SequenceShape(name, container, item, false);
  }

  private Shape readMap(TypeUse use, TypeName name) {
    Slot key = slots.read(use.part(0), List.of(), Place.BARE);
    Slot value = slots.read(use.part(1), List.of(), Place.ITEM);
    if (key.shape() instanceof UnreadableShape) {
      return new UnreadableShape(name);
    }
    BrandChain bare = BrandChain.of(context, use.part(0).type());
    boolean respelled =
        key.flatten().anyMatch(each -> each.shape() instanceof Spelling)
            || bare.isRespelled(context);
    // An array is equal only to itself, and so is of no use as a key.
    Optional<Shape> bareKey =
        respelled
            ? Optional.of(key.shape())
                .filter(
                    shape ->
                        bare.bare().getKind() != TypeKind.ARRAY
                            && (shape instanceof Spelling || !bare.brands().isEmpty()))
            : bare.asKey(context, use.site());
    if (bareKey.isEmpty() || key.nullable()) {
      return refuse(Catalogue.BAD_MAP_KEY, use, (key.nullable() ? "a nullable " : "") + key.type());
    }
    return new MapShape(
        name,
        key,
        respelled ? List.of() : bare.wrappings(context, use.site()),
        bareKey.get(),
        value);
  }

  private Shape readMaybe(
      TypeUse use, TypeName name, OptionalType wrapper, List<Directive> within, Place place) {
    boolean isMember = place == Place.MEMBER || place == Place.KEPT_MEMBER;
    TypeUse contentType =
        wrapper
            .primitive()
            .map(leaf -> TypeUse.of(primitive(leaf), use.site()))
            .orElseGet(() -> use.part(0));
    Slot content = slots.read(contentType, within, Place.BARE);
    if (content.shape() instanceof OptionalShape) {
      return refuse(Catalogue.NESTED_OPTIONAL, use, wrapper.type().simpleName(), content.type());
    } else if (wrapper == OptionalType.PATCH && !isMember) {
      return refuse(Catalogue.MISPLACED_PATCH, use, name);
    }
    Optional<ConstraintUse> presence = presence(within);
    List<ConstraintUse> constraintUses =
        Stream.concat(content.constraintUses().stream(), presence.stream()).toList();
    // The wrapper deals with null before its content is asked.
    Slot present = new Slot(content.shape(), false, content.trim(), constraintUses);
    boolean omissible = presence.isEmpty() && (place == Place.MEMBER || place == Place.POSITION);
    return new OptionalShape(name, wrapper, present, omissible);
  }

  /** An empty wrapper is unwrapped to null, so a constraint that null fails asks for content. */
  private static Optional<ConstraintUse> presence(List<Directive> within) {
    return Directive.only(within, Directive.Constrain.class).stream()
        .filter(directive -> directive.unwrapping() == Unwrapping.UNWRAP)
        .map(Directive.Constrain::constraintUse)
        .filter(each -> each.constraint().nulls().areForbidden())
        .min(Comparator.comparing(each -> each.constraint().nulls()))
        .map(each -> new ConstraintUse(new NotNull(), each.name(), each.message(), each.site()));
  }

  private TypeMirror primitive(LeafType leaf) {
    return context.round.types.getPrimitiveType(TypeKind.valueOf(leaf.name()));
  }

  private Shape readReference(TypeUse use, TypeName name, TypeElement type) {
    if (!wildcardsAreWithinBounds((DeclaredType) use.type(), type)) {
      return refuse(Catalogue.BAD_WILDCARD, use, name);
    }
    List<Slot> arguments =
        use.parts().stream().map(part -> slots.read(part, List.of(), Place.ITEM)).toList();
    return ReferenceReader.to(context, use.type(), name, arguments, use.site());
  }

  /** A wildcard is read as its own bound, which must then be a legal type argument. */
  private boolean wildcardsAreWithinBounds(DeclaredType use, TypeElement type) {
    List<TypeMirror> arguments = new ArrayList<>(use.getTypeArguments());
    if (arguments.stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      return true;
    }
    TypeMirror object = context.round.elements.getTypeElement(Object.class.getName()).asType();
    arguments.replaceAll(
        argument ->
            argument.getKind() == TypeKind.WILDCARD
                ? Objects.requireNonNullElse(((WildcardType) argument).getExtendsBound(), object)
                : argument);
    return TypeSubstitution.of(context.round.types, type.getTypeParameters(), arguments)
        .isWithinBounds();
  }

  private Shape refuse(Catalogue entry, TypeUse use, Object... details) {
    return withoutForm(entry, use, TypeName.get(use.type()), details);
  }

  /** Returns the shape of a type that has no form in data, and reports it unless any will do. */
  Shape withoutForm(Catalogue entry, TypeUse use, TypeName name, Object... details) {
    if (anyType) {
      return new FormlessShape(name, true);
    }
    context.report(entry, use.site(), details);
    return new UnreadableShape(name);
  }
}
