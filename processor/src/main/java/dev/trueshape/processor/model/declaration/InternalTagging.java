package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.Kind;
import java.util.Optional;

/** The tag stands among the variant's own keys: {@code {"type": "cat", "name": "Tom"}}. */
public record InternalTagging(String key, Kind kind) implements Tagging {
  @Override
  public Optional<String> content() {
    return Optional.empty();
  }

  @Override
  public boolean carriesAnyForm() {
    return false;
  }
}
