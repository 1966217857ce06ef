package dev.trueshape.internal.context;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.FatalViolation.Place;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import dev.trueshape.internal.violation.ViolationLog;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one call, and the little that takes several of them, such as reporting at the
 * current path. The readers and the checks are functions of this.
 *
 * <p>The cursor implements it. An object of its own between the two makes an order 5% slower, and
 * an instance 15%.
 */
public interface ValidationContext {
  /** What a call is for. */
  enum Purpose {
    /** To judge input or an instance. */
    VALIDATING,
    /** To judge a value that is about to be written, and so must have a JSON form. */
    WRITING,
    /** To prove that text which was just written, without its hidden components, can be read. */
    READING_BACK
  }

  /** Returns where the values come from. */
  Source source();

  /**
   * Returns the frame of the innermost open container, which leads to the others; null at the root.
   */
  @Nullable Frame innermost();

  /** Returns what was reported so far. */
  ViolationLog violations();

  /** Returns what the call has used of its limits. */
  Limits limits();

  /** Returns what the call is for. */
  Purpose purpose();

  /** Returns whether text is taken for other scalars. */
  boolean isCoercing();

  /** Returns the frame of the open container. */
  default Frame frame() {
    return Objects.requireNonNull(innermost());
  }

  /** Returns the options of the call. */
  default Options options() {
    return limits().options;
  }

  /** Opens a container of one of a frame's kinds. */
  Frame open(int kind);

  /** Closes the open container, and returns how many items or entries it had. */
  int close();

  /** Returns whether the next value is the key of a map. */
  default boolean isOnKey() {
    Frame open = innermost();
    return open != null && open.is(Frame.ON_KEY);
  }

  /** Returns whether the next value is an object that is read or checked for a flattened part. */
  default boolean isOnPart() {
    Frame open = innermost();
    return open != null && open.is(Frame.ON_PART);
  }

  /** Reports at the current value. */
  default void report(RawViolation violation) {
    reportWithin(null, violation);
  }

  /** Reports at a member of the next value, which is not open, or at that value itself. */
  default void reportWithin(@Nullable Step member, RawViolation violation) {
    violations().add(violation.at(Path.through(innermost(), member, source())));
  }

  /** Reports a violation whose path starts at the current value. */
  default void reportBelow(RawViolation violation) {
    Step[] here = Path.through(innermost(), null, source());
    violations().add(violation.at(Step.join(here, violation.path())));
  }

  /** Reports from a member of the open container on, or from that container itself. */
  default void reportAt(@Nullable Step member, RawViolation violation) {
    Step[] here = Path.through(frame().parent, member, source());
    violations().add(violation.at(Step.join(here, violation.path())));
  }

  /** Reports that the current value is null, or of another kind than was expected. */
  default void reportKind(String expected, Kind found) {
    report(
        found == Kind.NULL ? RawViolation.required() : RawViolation.type(expected, found.label()));
  }

  /** Keeps the open record, and all that holds it, from being built. Nothing is reported. */
  default void leaveOut(int component) {
    violations().leaveOut(Path.through(frame().parent, new Step(null, component, 0), source()));
  }

  /** Returns whether one component of the open record or tuple is valid. */
  default boolean isCleanAt(int component) {
    Frame open = frame();
    return violations().isCleanSince(open.mark)
        || hasNoneRanked(open.rankOf(component), open.rankOf(component));
  }

  /** Returns whether every component of the open record or tuple is valid. */
  default boolean areComponentsClean() {
    return violations().isCleanSince(frame().mark) || hasNoneRanked(Step.TAG, Step.RULES - 1);
  }

  private boolean hasNoneRanked(int lowest, int highest) {
    Frame open = frame();
    return !open.is(Frame.ABANDONED)
        && !violations().hasRanked(open.mark, frame().depth - 1, lowest, highest);
  }

  /** Takes back everything reported in the open container, whose members no longer matter. */
  default void abandon() {
    violations().retractSince(frame().mark);
    frame().abandon();
  }

  /**
   * Takes back what was reported under a member of the open container. A component's rank is its
   * own, whichever alias it came under; tags, and the entries of a map, differ only by name.
   */
  default void retract(Step member, boolean byName) {
    violations().retractUnder(frame().mark, frame().depth - 1, member, byName);
  }

  /** Takes back the one violation since a mark, if it is at the current value and has this code. */
  default boolean retractOnly(String code, int mark) {
    return violations().retractOnly(mark, code, depth());
  }

  /** Returns how many containers are open. */
  default int depth() {
    Frame open = innermost();
    return open == null ? 0 : open.depth;
  }

  /** Returns the violations of a call that ended because something was thrown. */
  default List<RawViolation> violationsAfter(Throwable thrown) {
    FatalViolation fatal = source().firstOf(FatalViolation.of(thrown));
    Frame last =
        fatal.place == Place.VALUE
            ? innermost()
            : fatal.place == Place.CONTAINER ? frame().parent : null;
    Step[] path = Path.through(last, null, source());
    return violations().sortedBefore(fatal.violation.at(path));
  }
}
