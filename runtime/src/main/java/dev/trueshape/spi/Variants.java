package dev.trueshape.spi;

import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.table.TagTable;

/** How the variants of a union are told apart. Each method returns a changed copy. */
public interface Variants {
  /** Starts a union with a tag under the given key. Variants are numbered as they are added. */
  static Tags tagged(String key) {
    return new TagsHandle(new TagTable(key, false));
  }

  /** Starts a union whose tag is the one key of an object. */
  static Tags wrapped() {
    return new TagsHandle(new TagTable("", true));
  }

  /** Starts a union that is told apart by shape. */
  static Shapes untagged() {
    return new ShapesHandle(new ShapeTable());
  }

  /**
   * The variants of a tagged union. A tag is a {@code String}, {@code Integer} or {@code Boolean}.
   */
  interface Tags extends Variants {
    /** Adds a variant that any of these tags chooses. */
    Tags variant(Object... tags);

    /** Makes an absent tag choose the last variant. */
    Tags implied();

    /** Makes any tag choose the last variant, but for those of other variants and those given. */
    Tags fallback(Object... except);

    /** Makes the last variant of a wrapped union be read from its tag alone too. */
    Tags bare();
  }

  /** The variants of an untagged union. */
  interface Shapes extends Variants {
    /** Makes a value of one kind choose a variant, unless a length or a key chooses another. */
    Shapes kind(int variant, String kind);

    /** Makes an array with a length in this range choose a variant. */
    Shapes length(int variant, int min, int max);

    /** Makes an object with any of these keys choose a variant. */
    Shapes keys(int variant, String... keys);

    /**
     * Makes a variant need one of these keys, where no other key chooses. Of the variants that have
     * all they need, the one is chosen whose keys include the others'.
     */
    Shapes needs(int variant, String... keys);

    /**
     * Makes an object choose the one variant that declares all its known keys, as Jackson deduces
     * it. Where there is none or several, a variant that its kind chooses takes it.
     */
    Shapes declares(int variant, String... keys);

    /** Says that a tag has chosen this union, so that its repeat can be reported in any order. */
    Shapes within(Tags tags);

    /** Makes the names of an enum's constants choose a variant. */
    Shapes names(int variant, EnumNames<?> names);
  }
}
