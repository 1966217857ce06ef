package dev.trueshape.processor.model.shape;

import java.util.List;
import java.util.stream.Stream;

/**
 * What something is called in the data.
 *
 * @param main the name that is written
 * @param aliases other names that are read
 */
public record DataNames(String main, List<String> aliases) {
  /** Returns every name that is read, the main one first. */
  public List<String> all() {
    return Stream.concat(Stream.of(main), aliases.stream()).toList();
  }
}
