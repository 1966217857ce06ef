package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.Kind;
import java.util.Optional;

/** The tag is the one key of an object around the variant's data: {@code {"word": "hello"}}. */
public record WrappedTagging() implements Tagging {
  /** No key holds the tag, and no component has this one. */
  @Override
  public String key() {
    return "";
  }

  @Override
  public Kind kind() {
    return Kind.STRING;
  }

  /** Each variant's data stands under its own tag. */
  @Override
  public Optional<String> content() {
    return Optional.empty();
  }

  @Override
  public boolean carriesAnyForm() {
    return true;
  }
}
