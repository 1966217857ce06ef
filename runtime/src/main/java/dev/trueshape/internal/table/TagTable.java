package dev.trueshape.internal.table;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.text.Typos;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of a union, or of one variant, and the variant that each chooses. */
public final class TagTable {
  /** The choice of a tag that chooses nothing. */
  private static final int UNKNOWN = -1;

  /** The choice of an absent or null tag where no variant is implied. */
  public static final int MISSING = -2;

  /** The choice of a value that is no object, and so has no place for a tag. */
  public static final int NO_OBJECT = -3;

  /** The tag's key, alone in an index. */
  public final NameIndex key;

  /** Whether the tag is the one key of its object, and not the value of {@link #key}. */
  public final boolean wrapped;

  // Only a fresh copy is ever changed, before anything else can see it.

  /** The variants that are also read from their tag alone. */
  public final List<Integer> bare = new ArrayList<>();

  private final List<Object> tags = new ArrayList<>();
  private final List<Integer> choices = new ArrayList<>();
  private int variants;
  private int implied = MISSING;
  private int fallback = UNKNOWN;

  /** Built on first use, and not for each copy on the way. Racing threads build equal ones. */
  private @Nullable NameIndex texts;

  /** Starts a table with no variants. */
  public TagTable(String key, boolean wrapped) {
    this(new NameIndex(List.of(key)), wrapped);
  }

  private TagTable(NameIndex key, boolean wrapped) {
    this.key = key;
    this.wrapped = wrapped;
  }

  /** Returns a copy with a variant that any of these tags chooses. */
  public TagTable variant(Object... more) {
    TagTable copy = with(variants, more);
    copy.variants++;
    return copy;
  }

  /** Returns a copy in which an absent tag chooses the last variant. */
  public TagTable implied() {
    TagTable copy = with(UNKNOWN);
    copy.implied = variants - 1;
    return copy;
  }

  /** Returns a copy in which any other tag, but for those given, chooses the last variant. */
  public TagTable fallback(Object... except) {
    TagTable copy = with(UNKNOWN, except);
    copy.fallback = variants - 1;
    return copy;
  }

  /** Returns a copy in which the last variant is also read from its tag alone. */
  public TagTable bare() {
    TagTable copy = with(UNKNOWN);
    copy.bare.add(variants - 1);
    return copy;
  }

  private TagTable with(int choice, Object... more) {
    TagTable copy = new TagTable(key, wrapped);
    copy.bare.addAll(bare);
    copy.tags.addAll(tags);
    copy.choices.addAll(choices);
    Collections.addAll(copy.tags, more);
    copy.choices.addAll(Collections.nCopies(more.length, choice));
    copy.variants = variants;
    copy.implied = implied;
    copy.fallback = fallback;
    return copy;
  }

  /** Returns the tags as text, whatever their type is. */
  public NameIndex texts() {
    NameIndex built = texts;
    return built != null ? built : buildTexts();
  }

  /** Returns the choice of a string, given its index in {@link #texts}. */
  public int chooseText(int index) {
    boolean known = index != NameIndex.ABSENT && tags.get(index) instanceof String;
    return known ? choices.get(index) : fallback;
  }

  /** Returns the choice of a tag as a tree holds it, where an integer is an {@code Integer}. */
  public int choose(@Nullable Object tag) {
    if (tag == null) {
      return implied;
    }
    boolean plain = tag instanceof String || tag instanceof Integer || tag instanceof Boolean;
    int index = plain ? texts().indexOf(tag.toString()) : NameIndex.ABSENT;
    return index != NameIndex.ABSENT && tag.equals(tags.get(index)) ? choices.get(index) : fallback;
  }

  /** Returns the step of a path to the tag. */
  public Step step() {
    return new Step(key.name(0), Step.TAG, 0);
  }

  /** Returns what to report for a choice that is no variant. */
  public RawViolation violation(int choice) {
    return violation(choice == MISSING ? "missing_tag" : "unknown_tag");
  }

  private RawViolation violation(String key) {
    List<Object> allowed = allowed();
    boolean open = allowed.isEmpty() || fallback != UNKNOWN;
    return RawViolation.of(open ? key + ".open" : key, "allowed", List.copyOf(allowed));
  }

  /** Returns what to report for the key of a wrapper that chooses nothing, or for no key at all. */
  @SuppressWarnings("unchecked") // The tags of wrappers are keys, and so strings.
  public RawViolation violationOfKey(@Nullable String given) {
    if (given == null) {
      return violation("missing_tag.wrapped");
    }
    String meant = Typos.nearest(given, (List<String>) (List<?>) allowed());
    return meant == null || fallback != UNKNOWN
        ? violation("unknown_tag.wrapped")
        : violation("unknown_tag.near").withParam("expected", meant);
  }

  private List<Object> allowed() {
    List<Object> allowed = new ArrayList<>();
    for (int i = 0; i < tags.size(); i++) {
      if (choices.get(i) != UNKNOWN) {
        allowed.add(tags.get(i));
      }
    }
    return allowed;
  }

  private NameIndex buildTexts() {
    List<String> names = new ArrayList<>();
    for (Object tag : tags) {
      names.add(tag.toString());
    }
    NameIndex built = new NameIndex(names);
    texts = built;
    return built;
  }
}
