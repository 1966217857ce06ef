package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.Kind;
import java.util.Optional;

/** The tag and the variant's data have a key each: {@code {"t": "word", "c": "hello"}}. */
public record AdjacentTagging(String key, String contentKey, Kind kind) implements Tagging {
  @Override
  public Optional<String> content() {
    return Optional.of(contentKey);
  }

  @Override
  public boolean carriesAnyForm() {
    return true;
  }
}
