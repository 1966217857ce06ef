package dev.trueshape.internal.violation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The violations of one call, in the order they were found. A <em>mark</em> is a place in that
 * order, and a <em>level</em> is the index of a step in a path.
 */
public final class ViolationLog {
  /** The key of what stands for a value that is missing through no fault of the input. */
  private static final String LEFT_OUT = "left_out";

  private final int maxViolations;
  private @Nullable List<RawViolation> entries;
  private int size;
  private int leftOut;

  /** Starts a log that ends the call rather than take more than so many. */
  public ViolationLog(int maxViolations) {
    this.maxViolations = maxViolations;
  }

  /** Returns a mark of the end of the log. */
  public int mark() {
    return size;
  }

  /** Returns whether nothing was added since a mark. */
  public boolean isCleanSince(int mark) {
    return size == mark;
  }

  /** Adds a violation that has its path. */
  public void add(RawViolation violation) {
    if (size - leftOut >= maxViolations) {
      throw FatalViolation.atRoot(RawViolation.limit("maxViolations", maxViolations));
    }
    entries().add(violation);
    size++;
  }

  /** Makes the value at a path count as invalid, though nothing is reported of it. */
  public void leaveOut(Step[] path) {
    leftOut++;
    add(RawViolation.of(LEFT_OUT).at(path));
  }

  /** Returns whether any violation since a mark has, at a level, a rank within a range. */
  public boolean hasRanked(int mark, int level, int lowest, int highest) {
    for (int i = mark; i < size; i++) {
      int rank = entries().get(i).path()[level].rank;
      if (rank >= lowest && rank <= highest) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether all since a mark are failed constraints, no deeper than so many steps. */
  public boolean hasOnlyConstraints(int mark, int steps) {
    for (int i = mark; i < size; i++) {
      if (!entries().get(i).isOfConstraint() || entries().get(i).path().length > steps) {
        return false;
      }
    }
    return true;
  }

  /** Takes back everything since a mark. */
  public void retractSince(int mark) {
    entries().subList(mark, size).clear();
    size = mark;
  }

  /** Takes back what has, at a level, the rank of a step and, if asked, its name too. */
  public void retractUnder(int mark, int level, Step member, boolean byName) {
    for (int i = size - 1; i >= mark; i--) {
      Step step = entries().get(i).path()[level];
      if (step.rank == member.rank && (!byName || Objects.equals(step.name, member.name))) {
        remove(i);
      }
    }
  }

  /**
   * Takes back the one violation since a mark, if it is the built-in one with a code and is no
   * deeper than so many steps. A rule of the user's own may report any code, and always stays.
   */
  public boolean retractOnly(int mark, String code, int steps) {
    boolean fits =
        size == mark + 1
            && entries().get(mark).path().length <= steps
            && entries().get(mark).isBuiltIn(code);
    if (fits) {
      remove(mark);
    }
    return fits;
  }

  /** Takes back each violation since a mark that repeats one between an earlier mark and that. */
  public void retractRepeats(int earlier, int mark) {
    for (int i = earlier; i < mark; i++) {
      for (int later = mark; later < size; later++) {
        if (entries().get(later).repeats(entries().get(i))) {
          remove(later);
          break;
        }
      }
    }
  }

  private void remove(int index) {
    entries().remove(index);
    size--;
  }

  /** Returns the violations in their one order, whichever order the keys came in. */
  public List<RawViolation> sorted() {
    List<RawViolation> sorted = new ArrayList<>(size);
    for (RawViolation entry : entries()) {
      if (leftOut == 0 || !entry.isBuiltIn(LEFT_OUT)) {
        sorted.add(entry);
      }
    }
    Collections.sort(sorted);
    return sorted;
  }

  /** Returns those of a call that one more violation ended. Wrong syntax stands alone. */
  public List<RawViolation> sortedBefore(RawViolation fatal) {
    List<RawViolation> all = fatal.isBuiltIn("malformed_json") ? new ArrayList<>() : sorted();
    all.add(fatal);
    return all;
  }

  private List<RawViolation> entries() {
    if (entries == null) {
      entries = new ArrayList<>();
    }
    return entries;
  }
}
