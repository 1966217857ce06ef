package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.constraint.NotNull;
import dev.trueshape.processor.model.Constraint;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.model.Wrapper;
import dev.trueshape.processor.problem.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.WildcardType;

/** Reads a use of a type, with the annotations on it, as a slot. */
final class SlotReader {
  /** Where a slot stands, which decides what may be null or absent there. */
  enum Place {
    /** A component of an object, whose key may be left out. */
    MEMBER,
    /** A component of an object, whose key is there even if its value is null. */
    KEPT_MEMBER,
    /** A position of a tuple. */
    POSITION,
    /** The rest of a tuple, where even bytes are items. */
    VARARGS,
    /** An item of a collection, a map's value, or a type argument. */
    ITEM,
    /** An item of an array, whose annotations were read with the array's. */
    ARRAY_ITEM,
    /** A place that is not nullable by default: a brand's component, a key, a rest, a content. */
    BARE
  }

  private final Scope scope;
  private final boolean nullableByDefault;
  private final MarkReader marks;
  private final ShapeReader shapes;

  SlotReader(Scope scope, boolean nullableByDefault) {
    this(scope, nullableByDefault, false);
  }

  private SlotReader(Scope scope, boolean nullableByDefault, boolean anyType) {
    this.scope = scope;
    this.nullableByDefault = nullableByDefault;
    this.marks = new MarkReader(scope);
    this.shapes = new ShapeReader(scope, this, anyType);
  }

  /** Returns a reader that also takes types which have no form in data. */
  SlotReader ofAnyType() {
    return new SlotReader(scope, nullableByDefault, true);
  }

  /** Reads a component, whose declaration may carry annotations beside those of its type. */
  Slot read(ComponentSource component, Place place) {
    return readWith(component.type(), marks.read(component.notes()), place);
  }

  /** Reads a type, to which some marks were handed from what holds it. */
  Slot read(TypeUse use, List<Mark> handed, Place place) {
    return readWith(use, Mark.unwrapped(handed), place);
  }

  private Slot readWith(TypeUse use, List<Mark> given, Place place) {
    List<Mark> all = Mark.join(marksOn(use, place), given);
    if (use.type().getKind() == TypeKind.WILDCARD) {
      return readBound(use, all, place);
    } else if (use.type().getKind() == TypeKind.ARRAY && place != Place.ARRAY_ITEM) {
      checkPrimitiveElements(use, all);
    }
    Optional<Mark.Delegate> delegate =
        Mark.only(all, Mark.Delegate.class).stream()
            .filter(
                mark ->
                    !holdsOne(use, place) || CustomValidators.fits(scope, mark.note(), use.type()))
            .findFirst();
    Map<Boolean, List<Mark>> split =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    mark -> delegate.isEmpty() && belongsWithin(mark, use, place)));
    Shape shape =
        delegate.isPresent()
            ? CustomValidators.read(scope, delegate.get().note(), use)
            : shapes.read(use, Objects.requireNonNull(split.get(true)), place);
    if (shape instanceof Shape.Custom || shape instanceof Shape.Callback) {
      refuse(notesWithin(use), "within a type that is read as a whole");
    }
    return toSlot(shape, Objects.requireNonNull(split.get(false)), place);
  }

  /** Returns the annotations within a type, but for those that {@link #marksOn} gives an array. */
  static List<Note> notesWithin(TypeUse use) {
    List<Note> notes = new ArrayList<>(use.notesWithin());
    if (use.type().getKind() == TypeKind.ARRAY) {
      use.innermost().notes().forEach(notes::remove);
    }
    return notes;
  }

  /** Reports those of some annotations that ask for something where nothing is read. */
  void refuse(List<Note> notes, String where) {
    for (Mark mark : marks.read(notes)) {
      if (!(mark instanceof Mark.Nullness)) {
        scope.report(Catalogue.NO_EFFECT, mark.note().site(), mark.note().shown(), where);
      }
    }
  }

  /**
   * In {@code @Size(max = 2) String[]} Java sees an annotation of the elements, and a reader sees
   * one of the array. So the array gets all but nullness, and hands down what it cannot use.
   */
  private List<Mark> marksOn(TypeUse use, Place place) {
    List<Mark> own = marks.read(use.notes());
    boolean isArray = use.type().getKind() == TypeKind.ARRAY;
    if (place == Place.ARRAY_ITEM) {
      if (use.type().getKind().isPrimitive()) {
        return List.of();
      }
      return isArray ? own : List.copyOf(Mark.only(own, Mark.Nullness.class));
    }
    List<Mark> lifted = new ArrayList<>(isArray ? marks.read(use.innermost().notes()) : List.of());
    lifted.removeIf(Mark.Nullness.class::isInstance);
    return Mark.join(lifted, own);
  }

  private Slot readBound(TypeUse wildcard, List<Mark> given, Place place) {
    if (((WildcardType) wildcard.type()).getSuperBound() != null) {
      return toSlot(
          shapes.withoutForm(Catalogue.BAD_WILDCARD, wildcard, ClassName.OBJECT, wildcard.type()),
          given,
          place);
    }
    return wildcard.parts().isEmpty()
        ? toSlot(new Shape.Any(), given, place)
        : readWith(wildcard.part(0), given, place);
  }

  /**
   * Returns whether a type is an array or a wrapper, whose marks may be meant for what it holds.
   */
  private static boolean holdsOne(TypeUse use, Place place) {
    return place == Place.VARARGS
        || Containers.isSequenceArray(use.type())
        || Containers.wrapperOf(use.type()).isPresent();
  }

  private static boolean belongsWithin(Mark mark, TypeUse use, Place place) {
    if (mark instanceof Mark.Restrict stated && stated.unwrapping() != Unwrapping.DEFAULT) {
      return stated.unwrapping() == Unwrapping.UNWRAP
          && (holdsOne(use, place) || Containers.isCollection(use.type()));
    }
    if (mark instanceof Mark.Nullness || !holdsOne(use, place)) {
      return false;
    }
    if (!(mark instanceof Mark.Restrict restrict)) {
      return true;
    }
    Constraint constraint = restrict.restriction().constraint();
    // On an Optional itself, @NotNull means what it does to Jakarta: the reference is not null.
    return Containers.wrapperOf(use.type())
        .map(wrapper -> wrapper != Wrapper.OPTIONAL || !(constraint instanceof NotNull))
        .orElseGet(() -> !constraint.families().contains(Family.ITEMS));
  }

  /**
   * In {@code @Nullable byte[]} a type annotation is about the bytes, though the array was surely
   * meant. One that is a declaration annotation too has reached the array as well.
   */
  private void checkPrimitiveElements(TypeUse array, List<Mark> onArray) {
    TypeUse element = array.innermost();
    if (element.type().getKind().isPrimitive() && nullable(onArray).isEmpty()) {
      nullable(marks.read(element.notes()))
          .ifPresent(
              mark ->
                  scope.report(
                      Catalogue.BAD_NULLABLE, mark.note().site(), TypeName.get(element.type())));
    }
  }

  private static Optional<Mark.Nullness> nullable(List<Mark> marks) {
    return Mark.only(marks, Mark.Nullness.class).stream()
        .filter(Mark.Nullness::allowed)
        .findFirst();
  }

  private Slot toSlot(Shape shape, List<Mark> own, Place place) {
    if (shape instanceof Shape.Unreadable) {
      return Slot.of(shape);
    }
    Mark.only(own, Mark.Restrict.class).forEach(mark -> checkUnwrapping(mark, shape));
    List<Mark.Strip> trims = Mark.only(own, Mark.Strip.class);
    if (!(shape instanceof Shape.Scalar && shape.family() == Family.STRING)) {
      trims.forEach(
          mark ->
              scope.report(
                  Catalogue.CONSTRAINT_MISFIT,
                  mark.note().site(),
                  "@Trim",
                  shape.type(),
                  "String"));
    }
    boolean canBeNull = !shape.type().isPrimitive() && !(shape instanceof Shape.Maybe);
    Optional<Mark.Nullness> stated = nullable(own);
    if (!canBeNull && stated.isPresent()) {
      scope.report(Catalogue.BAD_NULLABLE, stated.get().note().site(), shape.type());
    }
    List<Restriction> restrictions =
        shape instanceof Shape.Maybe
            ? List.of()
            : Mark.only(own, Mark.Restrict.class).stream().map(Mark.Restrict::restriction).toList();
    Slot strict = new Slot(shape, false, !trims.isEmpty(), restrictions);
    boolean byDefault =
        nullableByDefault
            && Mark.only(own, Mark.Nullness.class).isEmpty()
            && place != Place.BARE
            && !(shape instanceof Shape.Variable);
    boolean nullable = stated.isPresent() || byDefault || strict.has(Constraint.Nulls.ONLY);
    return new Slot(
        shape, nullable && canBeNull && !strict.forbidsNull(), strict.trim(), restrictions);
  }

  /** Looks at a constraint that stayed on a shape, and was not handed to what that holds. */
  private void checkUnwrapping(Mark.Restrict mark, Shape shape) {
    Restriction restriction = mark.restriction();
    if (mark.unwrapping() == Unwrapping.UNWRAP) {
      scope.report(
          Catalogue.BAD_CONSTRAINT,
          restriction.site(),
          restriction.name(),
          "its payload is Unwrap, and " + shape.type() + " holds no one kind of value");
    } else if (shape instanceof Shape.Maybe && !(restriction.constraint() instanceof NotNull)) {
      scope.report(
          Catalogue.BAD_CONSTRAINT,
          restriction.site(),
          restriction.name(),
          "its payload is Skip, and it can test only the content of " + shape.type());
    }
  }
}
