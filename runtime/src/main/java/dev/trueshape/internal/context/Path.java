package dev.trueshape.internal.context;

import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.violation.Step;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a path off the frames. That is done only when something is wrong, so valid input costs a
 * few stores and no path.
 */
final class Path {
  private Path() {}

  /**
   * Returns the steps to the current member of a container, and on to a member of that if one is
   * given.
   */
  static Step[] through(@Nullable Frame last, @Nullable Step member, Source source) {
    int first = 1;
    for (Frame open = last; open != null; open = open.parent) {
      first++;
    }
    Step[] steps = new Step[first];
    if (member != null) {
      steps[--first] = member;
    }
    for (Frame open = last; open != null; open = open.parent) {
      Step step = open.step(source);
      if (step != null) {
        steps[--first] = step;
      }
    }
    return Arrays.copyOfRange(steps, first, steps.length);
  }
}
