package dev.trueshape.processor.read.constraint;

import static java.util.Map.entry;

import dev.trueshape.processor.constraint.AllOf;
import dev.trueshape.processor.constraint.Bound;
import dev.trueshape.processor.constraint.CardNumber;
import dev.trueshape.processor.constraint.CodePoints;
import dev.trueshape.processor.constraint.DurationBound;
import dev.trueshape.processor.constraint.Size;
import dev.trueshape.processor.constraint.Unique;
import dev.trueshape.processor.constraint.Url;
import dev.trueshape.processor.constraint.Uuids;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.text.Normalizer;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The constraints of Hibernate Validator's that are compiled, a row each. They are known by name.
 */
final class HibernateTable {
  static final String PACKAGE = "org.hibernate.validator.constraints.";

  private static final Map<String, Function<AnnotationUse, Constraint>> ROWS =
      Map.ofEntries(
          entry("CodePointLength", HibernateTable::codePoints),
          entry(
              "CreditCardNumber",
              annotation -> new CardNumber(annotation.flag("ignoreNonDigitCharacters"))),
          entry(
              "Length",
              annotation ->
                  new Size(
                      annotation.number("min").intValue(),
                      annotation.number("max").intValue(),
                      Constraint.Nulls.PASS)),
          entry("Range", HibernateTable::range),
          entry("URL", HibernateTable::url),
          entry("UUID", HibernateTable::uuid),
          entry("UniqueElements", annotation -> new Unique()),
          entry("time.DurationMax", annotation -> duration(annotation, false)),
          entry("time.DurationMin", annotation -> duration(annotation, true)));

  private HibernateTable() {}

  static Optional<Function<AnnotationUse, Constraint>> rowOf(AnnotationUse annotation) {
    return Optional.of(annotation.name())
        .filter(name -> name.startsWith(PACKAGE))
        .map(name -> ROWS.get(name.substring(PACKAGE.length())));
  }

  private static Constraint codePoints(AnnotationUse annotation) {
    return new CodePoints(
        annotation.number("min").intValue(),
        annotation.number("max").intValue(),
        Optional.of(annotation.text("normalizationStrategy"))
            .filter(form -> !form.equals("NONE"))
            .map(Normalizer.Form::valueOf));
  }

  private static Constraint range(AnnotationUse annotation) {
    return new AllOf(
        List.of(
            Bound.decimal(annotation.number("min").toString(), true, true),
            Bound.decimal(annotation.number("max").toString(), false, true)));
  }

  private static Constraint url(AnnotationUse annotation) {
    return new Url(
            annotation.text("protocol"),
            annotation.text("host"),
            annotation.number("port").intValue())
        .matching(annotation.text("regexp"), annotation.list("flags", String.class));
  }

  private static Constraint uuid(AnnotationUse annotation) {
    return Uuids.of(
        annotation.list("version", Integer.class),
        annotation.list("variant", Integer.class),
        annotation.text("letterCase"),
        annotation.flag("allowNil"),
        annotation.flag("allowEmpty"));
  }

  private static Constraint duration(AnnotationUse annotation, boolean lower) {
    try {
      Duration limit =
          Stream.of(
                  ChronoUnit.DAYS,
                  ChronoUnit.HOURS,
                  ChronoUnit.MINUTES,
                  ChronoUnit.SECONDS,
                  ChronoUnit.MILLIS,
                  ChronoUnit.NANOS)
              .map(
                  unit ->
                      Duration.of(
                          annotation.number(unit.name().toLowerCase(Locale.ROOT)).longValue(),
                          unit))
              .reduce(Duration.ZERO, Duration::plus);
      return new DurationBound(limit, lower, annotation.flag("inclusive"));
    } catch (ArithmeticException tooLong) {
      throw new IllegalArgumentException("no Duration is that long", tooLong);
    }
  }
}
