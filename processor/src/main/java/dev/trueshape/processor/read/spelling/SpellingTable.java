package dev.trueshape.processor.read.spelling;

import dev.trueshape.annotations.As;
import dev.trueshape.annotations.DatePattern;
import dev.trueshape.annotations.Using;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.util.Map;
import java.util.Optional;

/** The annotations that spell a value otherwise, a row each. */
public final class SpellingTable {
  private static final Map<String, SpellingReader> ROWS =
      Map.of(
          Using.class.getName(),
          new UsingReader(),
          As.class.getName(),
          new WireFormatReader(),
          DatePattern.class.getName(),
          new DatePatternReader());

  private SpellingTable() {}

  /** Returns the reader of an annotation, if it is a spelling. */
  public static Optional<SpellingReader> rowOf(AnnotationUse annotation) {
    return Optional.ofNullable(ROWS.get(annotation.name()));
  }
}
