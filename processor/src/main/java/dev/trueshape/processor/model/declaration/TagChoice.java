package dev.trueshape.processor.model.declaration;

import java.util.List;

/**
 * When a tag chooses a variant.
 *
 * @param tags its tags, the first of which is written: strings, integers or booleans
 * @param stated whether the user stated them
 * @param bare whether its tag alone stands for it too
 */
public record TagChoice(
    List<Object> tags, boolean stated, boolean implied, boolean fallback, boolean bare) {
  /** The choice of a variant that no tag chooses. */
  public static final TagChoice NONE = new TagChoice(List.of(), false, false, false, false);

  /** The choice of the variant that takes an object from which no other is deduced. */
  public static final TagChoice DEFAULT = new TagChoice(List.of(), false, false, true, false);

  /** Returns the tags to offer in a message. The Java name of a fallback is not worth offering. */
  public List<Object> offered() {
    return fallback && !stated ? List.of() : tags;
  }
}
