package dev.trueshape.processor.model;

import dev.trueshape.processor.problem.Site;
import java.util.List;

/** A validated sealed interface. */
public sealed interface Union extends Declaration {
  /** Returns its variants, by name. A sub-interface that is told apart as it is has been opened. */
  List<Variant> variants();

  /**
   * One of the types that a union's value may have.
   *
   * @param label its name in messages
   */
  record Variant(Shape shape, Choice choice, String label, Site site) {}

  /**
   * A union that is told apart by a tag.
   *
   * @param foreignTags the tags of a parent's other variants, which a fallback here must not take
   */
  record Tagged(
      Header header,
      List<TagLayer> layers,
      Tagging tagging,
      List<Variant> variants,
      List<Object> foreignTags)
      implements Union {}

  /** A union that is told apart by shape. */
  record Untagged(Header header, List<Variant> variants) implements Union {
    @Override
    public List<TagLayer> layers() {
      return List.of();
    }
  }
}
