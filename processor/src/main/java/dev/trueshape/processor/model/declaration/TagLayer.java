package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.DataNames;
import java.util.List;

/**
 * One tag that a type's data has. A variant of a nested union has one for each key.
 *
 * @param foreignTags for a fallback, the tags of the other variants, which it must not take
 */
public record TagLayer(Tagging tagging, TagChoice choice, List<Object> foreignTags) {
  /** Returns the key that holds the tag. */
  public String key() {
    return tagging.key();
  }

  /** Returns the tags as the names of one key, as a wrapper has them. */
  public DataNames asKey() {
    List<String> tags = choice.tags().stream().map(Object::toString).toList();
    return new DataNames(tags.get(0), tags.subList(1, tags.size()));
  }
}
