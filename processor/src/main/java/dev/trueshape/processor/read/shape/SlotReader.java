package dev.trueshape.processor.read.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.constraint.NotNull;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.shape.AnyShape;
import dev.trueshape.processor.model.shape.CallbackShape;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.Spelling;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.model.shape.VariableShape;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.constraint.Unwrapping;
import dev.trueshape.processor.read.constraint.ValidatorClasses;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.ContainerTypes;
import dev.trueshape.processor.read.element.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Reads a use of a type, with the annotations on it, as a slot. */
public final class SlotReader {
  /** Where a slot stands, which decides what may be null or absent there. */
  public enum Place {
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

  private final TypeContext context;
  private final boolean nullableByDefault;
  private final DirectiveReader directives;
  private final ShapeReader shapes;

  public SlotReader(TypeContext context, boolean nullableByDefault) {
    this(context, nullableByDefault, false);
  }

  private SlotReader(TypeContext context, boolean nullableByDefault, boolean anyType) {
    this.context = context;
    this.nullableByDefault = nullableByDefault;
    this.directives = new DirectiveReader(context);
    this.shapes = new ShapeReader(context, this, anyType);
  }

  /** Returns a reader that also takes types which have no form in data. */
  public SlotReader ofAnyType() {
    return new SlotReader(context, nullableByDefault, true);
  }

  /** Reads a component, whose declaration may carry annotations beside those of its type. */
  public Slot read(ComponentSource component, Place place) {
    return readWith(component.type(), directives.read(component.annotations()), place);
  }

  /** Reads a type, to which some directives were handed from what holds it. */
  public Slot read(TypeUse use, List<Directive> handed, Place place) {
    return readWith(use, Directive.unwrapped(handed), place);
  }

  private Slot readWith(TypeUse use, List<Directive> given, Place place) {
    List<Directive> all = Directive.join(directivesOn(use, place), given);
    if (use.type().getKind() == TypeKind.WILDCARD) {
      return readBound(use, all, place);
    } else if (use.type().getKind() == TypeKind.ARRAY && place != Place.ARRAY_ITEM) {
      checkPrimitiveElements(use, all);
    }
    List<Directive.Respell> spellings =
        Directive.only(all, Directive.Respell.class).stream()
            .filter(
                directive ->
                    !holdsOne(use, place)
                        || directive.reader().fits(context, directive.annotation(), use.type()))
            .toList();
    checkSpellings(spellings);
    Optional<Directive.Respell> spelling = spellings.stream().findFirst();
    boolean isReplaced =
        spelling.filter(directive -> directive.reader().replacesShape()).isPresent();
    Map<Boolean, List<Directive>> split =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    directive ->
                        !isReplaced
                            && !spellings.contains(directive)
                            && belongsWithin(directive, use, place)));
    Supplier<Shape> usual = () -> shapes.read(use, Objects.requireNonNull(split.get(true)), place);
    Shape shape =
        spelling
            .map(directive -> directive.reader().read(context, directive.annotation(), use, usual))
            .orElseGet(usual);
    if (isReplaced) {
      Directive.only(all, Directive.Respell.class).stream()
          .filter(
              directive -> !spellings.contains(directive) && !directive.reader().replacesShape())
          .forEach(
              directive ->
                  refuse(List.of(directive.annotation()), "within a type that is read as a whole"));
    }
    if (shape instanceof Spelling || shape instanceof CallbackShape) {
      refuse(annotationsWithin(use), "within a type that is read as a whole");
    }
    return toSlot(shape, use.type(), Objects.requireNonNull(split.get(false)), place);
  }

  /** Of several {@code @Using}, the first counts, and programs may depend on that. */
  private void checkSpellings(List<Directive.Respell> spellings) {
    if (spellings.size() > 1
        && !spellings.stream().allMatch(each -> each.reader().replacesShape())) {
      AnnotationUse second = spellings.get(1).annotation();
      context.report(
          Catalogue.CONFLICTING_FORMS,
          second.site(),
          spellings.get(0).annotation().shown(),
          second.shown());
    }
  }

  /**
   * Returns the annotations within a type, but for those that {@link #directivesOn} gives an array.
   */
  static List<AnnotationUse> annotationsWithin(TypeUse use) {
    List<AnnotationUse> annotations = new ArrayList<>(use.annotationsWithin());
    if (use.type().getKind() == TypeKind.ARRAY) {
      use.innermost().annotations().forEach(annotations::remove);
    }
    return annotations;
  }

  /** Reports those of some annotations that ask for something where nothing is read. */
  public void refuse(List<AnnotationUse> annotations, String where) {
    refuse(annotations, where, directive -> true);
  }

  /** Does the same where a {@code ConstraintValidator} class has a whole record to look at. */
  public void refuseUnlessCustom(List<AnnotationUse> annotations, String where) {
    refuse(annotations, where, directive -> !(directive instanceof Directive.Custom));
  }

  private void refuse(List<AnnotationUse> annotations, String where, Predicate<Directive> isVain) {
    for (Directive directive : directives.read(annotations)) {
      if (!(directive instanceof Directive.Nullness) && isVain.test(directive)) {
        context.report(
            Catalogue.NO_EFFECT,
            directive.annotation().site(),
            directive.annotation().shown(),
            where);
      }
    }
  }

  /**
   * In {@code @Size(max = 2) String[]} Java sees an annotation of the elements, and a reader sees
   * one of the array. So the array gets all but nullness, and hands down what it cannot use.
   */
  private List<Directive> directivesOn(TypeUse use, Place place) {
    List<Directive> own = directives.read(use.annotations());
    boolean isArray = use.type().getKind() == TypeKind.ARRAY;
    if (place == Place.ARRAY_ITEM) {
      if (use.type().getKind().isPrimitive()) {
        return List.of();
      }
      return isArray ? own : List.copyOf(Directive.only(own, Directive.Nullness.class));
    }
    List<Directive> lifted =
        new ArrayList<>(isArray ? directives.read(use.innermost().annotations()) : List.of());
    lifted.removeIf(Directive.Nullness.class::isInstance);
    return Directive.join(lifted, own);
  }

  private Slot readBound(TypeUse wildcard, List<Directive> given, Place place) {
    if (((WildcardType) wildcard.type()).getSuperBound() != null) {
      return toSlot(
          shapes.withoutForm(Catalogue.BAD_WILDCARD, wildcard, ClassName.OBJECT, wildcard.type()),
          wildcard.type(),
          given,
          place);
    }
    return wildcard.parts().isEmpty()
        ? toSlot(
            new AnyShape(),
            context.round.elements.getTypeElement(Object.class.getName()).asType(),
            given,
            place)
        : readWith(wildcard.part(0), given, place);
  }

  /**
   * Returns whether a type is an array or a wrapper, whose directives may be meant for what it
   * holds.
   */
  private static boolean holdsOne(TypeUse use, Place place) {
    return place == Place.VARARGS
        || ContainerTypes.isSequenceArray(use.type())
        || ContainerTypes.wrapperOf(use.type()).isPresent();
  }

  private boolean belongsWithin(Directive directive, TypeUse use, Place place) {
    Unwrapping stated =
        directive instanceof Directive.Constrain plain
            ? plain.unwrapping()
            : directive instanceof Directive.Custom custom
                ? custom.unwrapping()
                : Unwrapping.DEFAULT;
    if (stated != Unwrapping.DEFAULT) {
      return stated == Unwrapping.UNWRAP
          && (holdsOne(use, place) || ContainerTypes.isCollection(use.type()));
    }
    if (directive instanceof Directive.Nullness || !holdsOne(use, place)) {
      return false;
    }
    if (directive instanceof Directive.Custom custom) {
      // Jakarta looks into an OptionalInt by itself, and into an Optional only if it is asked to.
      boolean isOpen =
          ContainerTypes.wrapperOf(use.type())
              .filter(wrapper -> wrapper != OptionalType.OPTIONAL)
              .isPresent();
      return isOpen || !new ValidatorClasses(context, custom).fit(use.type());
    }
    if (!(directive instanceof Directive.Constrain constrain)) {
      return true;
    }
    Constraint constraint = constrain.constraintUse().constraint();
    // On an Optional itself, @NotNull means what it does to Jakarta: the reference is not null.
    return ContainerTypes.wrapperOf(use.type())
        .map(wrapper -> wrapper != OptionalType.OPTIONAL || !(constraint instanceof NotNull))
        .orElseGet(() -> !constraint.families().contains(TypeFamily.ITEMS));
  }

  /**
   * In {@code @Nullable byte[]} a type annotation is about the bytes, though the array was surely
   * meant. One that is a declaration annotation too has reached the array as well.
   */
  private void checkPrimitiveElements(TypeUse array, List<Directive> onArray) {
    TypeUse element = array.innermost();
    if (element.type().getKind().isPrimitive() && nullable(onArray).isEmpty()) {
      nullable(directives.read(element.annotations()))
          .ifPresent(
              directive ->
                  context.report(
                      Catalogue.BAD_NULLABLE,
                      directive.annotation().site(),
                      TypeName.get(element.type())));
    }
  }

  private static Optional<Directive.Nullness> nullable(List<Directive> directives) {
    return Directive.only(directives, Directive.Nullness.class).stream()
        .filter(Directive.Nullness::allowed)
        .findFirst();
  }

  private Slot toSlot(Shape shape, TypeMirror type, List<Directive> own, Place place) {
    if (shape instanceof UnreadableShape) {
      return Slot.of(shape);
    }
    Directive.only(own, Directive.Constrain.class)
        .forEach(directive -> checkUnwrapping(directive, shape));
    List<Directive.Strip> trims = Directive.only(own, Directive.Strip.class);
    if (!(shape instanceof ScalarShape && shape.family() == TypeFamily.STRING)) {
      trims.forEach(
          directive ->
              context.report(
                  Catalogue.CONSTRAINT_MISFIT,
                  directive.annotation().site(),
                  "@Trim",
                  shape.type(),
                  "String"));
    }
    boolean canBeNull = !shape.type().isPrimitive() && !(shape instanceof OptionalShape);
    Optional<Directive.Nullness> stated = nullable(own);
    if (!canBeNull && stated.isPresent()) {
      context.report(Catalogue.BAD_NULLABLE, stated.get().annotation().site(), shape.type());
    }
    List<ConstraintUse> constraintUses = new ArrayList<>();
    if (!(shape instanceof OptionalShape)) {
      Directive.only(own, Directive.Constrain.class)
          .forEach(directive -> constraintUses.add(directive.constraintUse()));
    }
    for (Directive.Custom custom : Directive.only(own, Directive.Custom.class)) {
      AnnotationUse annotation = custom.annotation();
      new ValidatorClasses(context, custom)
          .choose(type)
          .ifPresent(
              check ->
                  constraintUses.add(
                      new ConstraintUse(
                          check, annotation.shown(), Optional.empty(), annotation.site())));
    }
    Slot strict = new Slot(shape, false, !trims.isEmpty(), constraintUses);
    boolean byDefault =
        nullableByDefault
            && Directive.only(own, Directive.Nullness.class).isEmpty()
            && place != Place.BARE
            && (!(shape instanceof VariableShape) || context.settings().jackson());
    boolean nullable = stated.isPresent() || byDefault || strict.has(Constraint.Nulls.ONLY);
    return new Slot(
        shape, nullable && canBeNull && !strict.forbidsNull(), strict.trim(), constraintUses);
  }

  /** Looks at a constraint that stayed on a shape, and was not handed to what that holds. */
  private void checkUnwrapping(Directive.Constrain directive, Shape shape) {
    ConstraintUse constraintUse = directive.constraintUse();
    if (directive.unwrapping() == Unwrapping.UNWRAP) {
      context.report(
          Catalogue.BAD_CONSTRAINT,
          constraintUse.site(),
          constraintUse.name(),
          "its payload is Unwrap, and " + shape.type() + " holds no one kind of value");
    } else if (shape instanceof OptionalShape && !(constraintUse.constraint() instanceof NotNull)) {
      context.report(
          Catalogue.BAD_CONSTRAINT,
          constraintUse.site(),
          constraintUse.name(),
          "its payload is Skip, and it can test only the content of " + shape.type());
    }
  }
}
