package dev.trueshape.processor.read.spelling;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.shape.DateSpelling;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.spi.TextType;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;

/** Reads a date or a time that has a {@code @DatePattern}, and tries that pattern out. */
public final class DatePatternReader implements SpellingReader {
  /** Every pattern is precise enough for this, and one that lacks a field cannot give it back. */
  public static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2031, 11, 23, 17, 0, 0, 0, ZoneOffset.UTC);

  @Override
  public boolean fits(TypeContext context, AnnotationUse annotation, TypeMirror type) {
    return LeafType.of(TypeName.get(type))
        .filter(leaf -> leaf.family() == TypeFamily.MOMENT)
        .isPresent();
  }

  @Override
  public Shape read(
      TypeContext context, AnnotationUse annotation, TypeUse use, Supplier<Shape> usual) {
    Shape shape = usual.get();
    String pattern = annotation.text("value");
    if (shape instanceof ScalarShape scalar && scalar.family() == TypeFamily.MOMENT) {
      Optional<String> flaw = flawOf(scalar.row(), pattern);
      if (flaw.isEmpty()) {
        return new DateSpelling(scalar, pattern, DateRegex.of(pattern));
      }
      context.report(Catalogue.BAD_DATE_PATTERN, annotation.site(), pattern, flaw.get());
    } else if (!(shape instanceof UnreadableShape)) {
      context.report(
          Catalogue.CONSTRAINT_MISFIT,
          annotation.site(),
          annotation.shown(),
          shape.type(),
          TypeFamily.MOMENT.description());
    }
    return new UnreadableShape(shape.type());
  }

  private static Optional<String> flawOf(LeafType leaf, String pattern) {
    Class<?> type = leaf.javaClass();
    Object sample = DateSpelling.from(SAMPLE, leaf);
    try {
      TextType<Object> form = DateSpelling.textOf(leaf, pattern);
      Object back = form.parse(Objects.requireNonNull(form.format(sample)));
      // A zone's name is read as a region, whose time is the same.
      boolean same =
          sample.equals(
              back instanceof ZonedDateTime zoned
                  ? zoned.withZoneSameInstant(ZoneOffset.UTC)
                  : back);
      return same
          ? Optional.empty()
          : Optional.of("does not say enough to read " + type.getSimpleName() + " back");
    } catch (IllegalArgumentException illFormed) {
      return Optional.of("is ill-formed: " + illFormed.getMessage());
    } catch (DateTimeException cannotWrite) {
      return Optional.of("has a field that " + type.getSimpleName() + " cannot fill");
    }
  }
}
