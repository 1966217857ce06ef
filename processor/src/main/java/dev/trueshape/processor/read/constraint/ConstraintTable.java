package dev.trueshape.processor.read.constraint;

import static java.util.Map.entry;

import dev.trueshape.annotations.TextFormat;
import dev.trueshape.processor.constraint.Bound;
import dev.trueshape.processor.constraint.Digits;
import dev.trueshape.processor.constraint.Email;
import dev.trueshape.processor.constraint.HasFormat;
import dev.trueshape.processor.constraint.Literals;
import dev.trueshape.processor.constraint.Matches;
import dev.trueshape.processor.constraint.Multiple;
import dev.trueshape.processor.constraint.NotBlank;
import dev.trueshape.processor.constraint.NotNull;
import dev.trueshape.processor.constraint.OnlyNull;
import dev.trueshape.processor.constraint.PastOrFuture;
import dev.trueshape.processor.constraint.Size;
import dev.trueshape.processor.constraint.Truth;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The annotations that are constraints, a row each. */
final class ConstraintTable {
  /** By simple name, in {@code jakarta.validation.constraints} and its {@code javax} forerunner. */
  private static final Map<String, Function<AnnotationUse, Constraint>> STANDARD =
      Map.ofEntries(
          entry("AssertFalse", annotation -> new Truth(false)),
          entry("AssertTrue", annotation -> new Truth(true)),
          entry(
              "DecimalMax",
              annotation -> Bound.decimal(annotation.text("value"), false, inclusive(annotation))),
          entry(
              "DecimalMin",
              annotation -> Bound.decimal(annotation.text("value"), true, inclusive(annotation))),
          entry(
              "Digits",
              annotation ->
                  new Digits(count(annotation, "integer"), count(annotation, "fraction"))),
          entry(
              "Email", annotation -> Email.matching(annotation.text("regexp"), flags(annotation))),
          entry("Future", annotation -> new PastOrFuture(true, false)),
          entry("FutureOrPresent", annotation -> new PastOrFuture(true, true)),
          entry("Max", annotation -> Bound.max(annotation.number("value").longValue(), true)),
          entry("Min", annotation -> Bound.min(annotation.number("value").longValue(), true)),
          entry("Negative", annotation -> Bound.max(0, false)),
          entry("NegativeOrZero", annotation -> Bound.max(0, true)),
          entry("NotBlank", annotation -> new NotBlank()),
          entry("NotEmpty", annotation -> new Size(1, Integer.MAX_VALUE, Constraint.Nulls.FAIL)),
          entry("NotNull", annotation -> new NotNull()),
          entry("Null", annotation -> new OnlyNull()),
          entry("Past", annotation -> new PastOrFuture(false, false)),
          entry("PastOrPresent", annotation -> new PastOrFuture(false, true)),
          entry(
              "Pattern",
              annotation ->
                  Matches.of(annotation.text("regexp"), flags(annotation), Optional.empty())),
          entry("Positive", annotation -> Bound.min(0, false)),
          entry("PositiveOrZero", annotation -> Bound.min(0, true)),
          entry(
              "Size",
              annotation ->
                  new Size(
                      count(annotation, "min"), count(annotation, "max"), Constraint.Nulls.PASS)));

  private static final Map<String, Function<AnnotationUse, Constraint>> OURS =
      Map.of(
          "Format", annotation -> new HasFormat(TextFormat.valueOf(annotation.text("value"))),
          "MultipleOf", annotation -> Multiple.of(annotation.text("value")),
          "OneOf", annotation -> new Literals(annotation.list("value", String.class)));

  private ConstraintTable() {}

  /** Returns the means to make the constraint that an annotation stands for, if it is one. */
  static Optional<Function<AnnotationUse, Constraint>> rowOf(AnnotationUse annotation) {
    String name = annotation.simpleName();
    if (annotation.isStandard("constraints." + name)) {
      return Optional.ofNullable(STANDARD.get(name));
    }
    return annotation.isOurs()
        ? Optional.ofNullable(OURS.get(name))
        : HibernateTable.rowOf(annotation);
  }

  private static int count(AnnotationUse annotation, String attribute) {
    return annotation.number(attribute).intValue();
  }

  /** The attribute is missing from the first version of Bean Validation. */
  private static boolean inclusive(AnnotationUse annotation) {
    return !annotation.states("inclusive") || annotation.flag("inclusive");
  }

  private static List<String> flags(AnnotationUse annotation) {
    return annotation.list("flags", String.class);
  }
}
