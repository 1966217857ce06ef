package dev.trueshape.processor.read;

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
import dev.trueshape.processor.constraint.Size;
import dev.trueshape.processor.constraint.Tense;
import dev.trueshape.processor.constraint.Truth;
import dev.trueshape.processor.model.Constraint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The annotations that are constraints, a row each. */
final class ConstraintTable {
  /** By simple name, in {@code jakarta.validation.constraints} and its {@code javax} forerunner. */
  private static final Map<String, Function<Note, Constraint>> STANDARD =
      Map.ofEntries(
          entry("AssertFalse", note -> new Truth(false)),
          entry("AssertTrue", note -> new Truth(true)),
          entry("DecimalMax", note -> Bound.decimal(note.text("value"), false, inclusive(note))),
          entry("DecimalMin", note -> Bound.decimal(note.text("value"), true, inclusive(note))),
          entry("Digits", note -> new Digits(count(note, "integer"), count(note, "fraction"))),
          entry("Email", note -> Email.matching(note.text("regexp"), flags(note))),
          entry("Future", note -> new Tense(true, false)),
          entry("FutureOrPresent", note -> new Tense(true, true)),
          entry("Max", note -> Bound.max(note.number("value").longValue(), true)),
          entry("Min", note -> Bound.min(note.number("value").longValue(), true)),
          entry("Negative", note -> Bound.max(0, false)),
          entry("NegativeOrZero", note -> Bound.max(0, true)),
          entry("NotBlank", note -> new NotBlank()),
          entry("NotEmpty", note -> new Size(1, Integer.MAX_VALUE, Constraint.Nulls.FAIL)),
          entry("NotNull", note -> new NotNull()),
          entry("Null", note -> new OnlyNull()),
          entry("Past", note -> new Tense(false, false)),
          entry("PastOrPresent", note -> new Tense(false, true)),
          entry("Pattern", note -> Matches.of(note.text("regexp"), flags(note), Optional.empty())),
          entry("Positive", note -> Bound.min(0, false)),
          entry("PositiveOrZero", note -> Bound.min(0, true)),
          entry(
              "Size",
              note -> new Size(count(note, "min"), count(note, "max"), Constraint.Nulls.PASS)));

  private static final Map<String, Function<Note, Constraint>> OURS =
      Map.of(
          "Format", note -> new HasFormat(TextFormat.valueOf(note.text("value"))),
          "MultipleOf", note -> Multiple.of(note.text("value")),
          "OneOf", note -> new Literals(note.list("value", String.class)));

  private ConstraintTable() {}

  /** Returns the means to make the constraint that an annotation stands for, if it is one. */
  static Optional<Function<Note, Constraint>> rowOf(Note note) {
    String name = note.simpleName();
    if (note.isStandard("constraints." + name)) {
      return Optional.ofNullable(STANDARD.get(name));
    }
    return note.isOurs() ? Optional.ofNullable(OURS.get(name)) : Optional.empty();
  }

  private static int count(Note note, String attribute) {
    return note.number(attribute).intValue();
  }

  /** The attribute is missing from the first version of Bean Validation. */
  private static boolean inclusive(Note note) {
    return !note.states("inclusive") || note.flag("inclusive");
  }

  private static List<String> flags(Note note) {
    return note.list("flags", String.class);
  }
}
