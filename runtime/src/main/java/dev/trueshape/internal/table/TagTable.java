package dev.trueshape.internal.table;

import dev.trueshape.internal.json.NameIndex;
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

  private final List<Object> tags;
  private final List<Integer> choices;
  private final int variants;
  private final int implied;
  private final int fallback;

  /** Built on first use, and not for each copy on the way. Racing threads build equal ones. */
  private @Nullable NameIndex texts;

  /** Starts a table with no variants. */
  public TagTable(String key) {
    this(new NameIndex(List.of(key)), List.of(), List.of(), 0, MISSING, UNKNOWN);
  }

  private TagTable(
      NameIndex key,
      List<Object> tags,
      List<Integer> choices,
      int variants,
      int implied,
      int fallback) {
    this.key = key;
    this.tags = tags;
    this.choices = choices;
    this.variants = variants;
    this.implied = implied;
    this.fallback = fallback;
  }

  /** Returns a copy with a variant that any of these tags chooses. */
  public TagTable variant(Object... more) {
    return with(more, variants, variants + 1, fallback);
  }

  /** Returns a copy in which an absent tag chooses the last variant. */
  public TagTable implied() {
    return new TagTable(key, tags, choices, variants, variants - 1, fallback);
  }

  /** Returns a copy in which any other tag, but for those given, chooses the last variant. */
  public TagTable fallback(Object... except) {
    return with(except, UNKNOWN, variants, variants - 1);
  }

  private TagTable with(Object[] more, int choice, int newVariants, int newFallback) {
    List<Object> allTags = new ArrayList<>(tags);
    List<Integer> allChoices = new ArrayList<>(choices);
    Collections.addAll(allTags, more);
    allChoices.addAll(Collections.nCopies(more.length, choice));
    return new TagTable(key, allTags, allChoices, newVariants, implied, newFallback);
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
    List<Object> allowed = new ArrayList<>();
    for (int i = 0; i < tags.size(); i++) {
      if (choices.get(i) != UNKNOWN) {
        allowed.add(tags.get(i));
      }
    }
    String code = choice == MISSING ? "missing_tag" : "unknown_tag";
    boolean open = allowed.isEmpty() || fallback != UNKNOWN;
    return RawViolation.of(open ? code + ".open" : code, "allowed", List.copyOf(allowed));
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
