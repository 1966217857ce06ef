package dev.trueshape.internal.cursor;

import dev.trueshape.ValidationOptions;
import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Problem;
import dev.trueshape.internal.Step;
import dev.trueshape.internal.Stop;
import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.text.Budget;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a cursor that knows where it stands and what was reported. It reads nothing. */
public abstract class TrackingCursor extends Cursor {
  /** Stands among the problems for a value that is missing through no fault of the input. */
  private static final Finding LEFT_OUT = Finding.of("left_out");

  final ValidationOptions options;

  /** Whether the number limit is high enough that the quick paths need not count digits. */
  final boolean quickNumbers;

  private @Nullable Frame frame;
  private int depth;
  private @Nullable List<Problem> problems;
  private int problemCount;
  private int leftOutCount;
  private @Nullable Budget budget;

  /** How many values of a tree were visited or made. */
  long values = 1;

  TrackingCursor(ValidationOptions options) {
    this.options = options;
    this.quickNumbers = options.maxNumberLength() >= JsonNumbers.MAX_QUICK_DIGITS;
  }

  /** Returns the name of a map's current key. */
  abstract String keyName(Frame.Details entry);

  final Frame frame() {
    return Objects.requireNonNull(frame);
  }

  final int depth() {
    return depth;
  }

  final boolean isOnKey() {
    return frame != null && frame.is(Frame.ON_KEY);
  }

  final Frame push(int what) {
    if (depth >= options.maxDepth()) {
      throw Stop.here(Finding.limit("maxDepth", options.maxDepth()));
    }
    Frame next = frame == null ? new Frame(null) : frame.child();
    next.reset(what, problemCount);
    depth++;
    frame = next;
    return next;
  }

  @Override
  public final int end() {
    Frame closed = frame();
    frame = closed.parent;
    depth--;
    return closed.is(Frame.RECORD) ? closed.count : closed.position + 1;
  }

  final void countValues(int count) {
    values += count;
    if (values > options.maxValues()) {
      throw tooManyValues();
    }
  }

  final Stop tooManyValues() {
    return Stop.here(Finding.limit("maxValues", options.maxValues()));
  }

  /** Returns the steps of the budget that were spent so far. */
  final long spent() {
    return budget == null ? 0 : budget.spent();
  }

  final Budget budget() {
    if (budget == null) {
      budget = new Budget();
    }
    return budget;
  }

  @Override
  public final int mark() {
    return problemCount;
  }

  @Override
  public final boolean isCleanSince(int mark) {
    return problemCount == mark;
  }

  @Override
  public final boolean isValid(int component) {
    Frame open = frame();
    return problemCount == open.mark
        || hasNoProblemRanked(open.rankOf(component), open.rankOf(component));
  }

  @Override
  public final boolean isComplete() {
    return problemCount == frame().mark || hasNoProblemRanked(Step.TAG, Step.RULES - 1);
  }

  private boolean hasNoProblemRanked(int lowest, int highest) {
    if (frame().is(Frame.ABANDONED)) {
      return false;
    }
    for (int i = frame().mark; i < problemCount; i++) {
      int rank = log().get(i).path[depth - 1].rank;
      if (rank >= lowest && rank <= highest) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final void report(Fault fault) {
    OutOfLine.report(this, fault);
  }

  @Override
  public final void reportRule(Fault fault) {
    reportAt(new Step(null, Step.RULES, 0), fault);
  }

  @Override
  public final void reportRule(int component, Fault fault) {
    reportAt(new Step(frame().nameOf(component), Step.RULES, 0), fault);
  }

  @Override
  public final void reportRule(String name, Fault fault) {
    reportAt(new Step(name, Step.RULES, 0), fault);
  }

  /** Reports at a member of the open container, or at that container itself. */
  final void reportAt(@Nullable Step member, Fault fault) {
    add(path(frame().parent, member), fault);
  }

  /** Reports at a member of the next value, which is not open, or at that value itself. */
  final void reportWithin(@Nullable Step member, Fault fault) {
    add(path(frame, member), fault);
  }

  /** Reports that the current value is null, or of another kind than was expected. */
  final void reportKind(String expected, Kind found) {
    report(found == Kind.NULL ? Fault.required() : Finding.type(expected, found.label()));
  }

  /** Keeps the open record, and all that holds it, from being built. Nothing is reported. */
  final void leaveOut(int component) {
    leftOutCount++;
    reportAt(new Step(null, component, 0), LEFT_OUT);
  }

  /** Takes back everything reported in the open container, whose members no longer matter. */
  final void abandon() {
    retractSince(frame().mark);
    frame().set(Frame.ABANDONED);
    frame().seen = -1; // No key is new now, so none takes the quick path.
  }

  /**
   * Takes back what was reported under a member of the open container. A component's rank is its
   * own, whichever alias it came under; tags, and the entries of a map, differ only by name.
   */
  final void retract(Step member, boolean byName) {
    for (Iterator<Problem> each = since(frame().mark).iterator(); each.hasNext(); ) {
      Step step = each.next().path[depth - 1];
      if (step.rank == member.rank && (!byName || Objects.equals(step.name, member.name))) {
        each.remove();
      }
    }
    problemCount = log().size();
  }

  /**
   * Takes back the one problem since a mark, if it is at the current value and is the built-in one
   * with this code. A rule of the user's own may report any code, and is never taken back.
   */
  public final boolean retractOnly(String code, int mark) {
    if (problemCount != mark + 1) {
      return false;
    }
    Problem problem = log().get(mark);
    boolean fits = problem.path.length <= depth && problem.finding.isBuiltIn(code);
    if (fits) {
      retractSince(mark);
    }
    return fits;
  }

  /** Takes back each problem since a mark that repeats one between an earlier mark and that. */
  public final void retractRepeats(int earlier, int mark) {
    for (int i = earlier; i < mark; i++) {
      for (int later = mark; later < problemCount; later++) {
        if (log().get(later).repeats(log().get(i))) {
          log().remove(later);
          problemCount--;
          break;
        }
      }
    }
  }

  private void retractSince(int mark) {
    since(mark).clear();
    problemCount = mark;
  }

  private List<Problem> since(int mark) {
    return log().subList(mark, problemCount);
  }

  private List<Problem> log() {
    if (problems == null) {
      problems = new ArrayList<>();
    }
    return problems;
  }

  private void add(Step[] path, Fault fault) {
    if (problemCount - leftOutCount >= options.maxViolations()) {
      throw Stop.atRoot(Finding.limit("maxViolations", options.maxViolations()));
    }
    log().add(new Problem(path, (Finding) fault));
    problemCount++;
  }

  private Step[] path(@Nullable Frame innermost, @Nullable Step last) {
    Step[] path = new Step[depth + 1];
    int first = path.length;
    if (last != null) {
      path[--first] = last;
    }
    for (Frame open = innermost; open != null; open = open.parent) {
      Step step = open.step(this);
      if (step != null) {
        path[--first] = step;
      }
    }
    return Arrays.copyOfRange(path, first, path.length);
  }

  /** Returns the problems of a pass that ran to its end, in their one order. */
  public final List<Problem> problems() {
    if (leftOutCount > 0) {
      log().removeIf(problem -> problem.finding == LEFT_OUT);
    }
    Collections.sort(log());
    return log();
  }

  /**
   * Returns the problems of a pass that was stopped. Wrong syntax stands alone; others come last.
   */
  public final List<Problem> problems(Stop stop) {
    List<Problem> all =
        stop.finding.code().equals("malformed_json") ? new ArrayList<>() : problems();
    all.add(new Problem(stop.atRoot ? new Step[0] : path(frame, null), stop.finding));
    return all;
  }
}
