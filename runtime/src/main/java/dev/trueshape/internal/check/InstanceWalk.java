package dev.trueshape.internal.check;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.SharedObject;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.violation.RawViolation;
import org.jspecify.annotations.Nullable;

/** Moves the path through an existing instance, and counts its values against the limit. */
public final class InstanceWalk {
  private InstanceWalk() {}

  /** Opens a record. */
  public static void enterRecord(ValidationContext in, KeyTable keys) {
    in.open(Frame.RECORD | Frame.EXISTING).setKeys(keys);
    in.limits().countValues(keys.components);
  }

  /** Opens a tuple. */
  public static void enterTuple(ValidationContext in, int components) {
    in.open(Frame.ARRAY).count = components - 1;
    in.limits().countValues(components);
  }

  /** Moves to a component of the open record or tuple. */
  public static void moveTo(ValidationContext in, int component) {
    Frame open = in.frame();
    open.position = component;
    open.onRest = false;
  }

  /** Moves to the next item of the open collection, or of the open tuple's rest. */
  public static void nextItem(ValidationContext in) {
    Frame open = in.frame();
    open.position = Math.max(open.position + 1, open.count);
    open.onRest = false;
    in.limits().countValues(1);
  }

  /** Moves to the next entry of the open map, or of the open record's rest. */
  public static void nextEntry(ValidationContext in, @Nullable Object name) {
    Frame open = in.frame();
    open.setKey(name, 0);
    open.onRest = false;
    if (open.is(Frame.MAP)) {
      open.position++;
    } else {
      open.position = Frame.IN_REST;
      open.count++;
      SharedObject shared = open.shared();
      if (open.keys().declares(name) || (shared != null && shared.isDeclared(name, open))) {
        in.report(RawViolation.of("duplicate_key"));
      }
    }
    in.limits().countValues(1);
  }

  /** Returns whether a component of the open record counts: it does not if writing will hide it. */
  public static boolean asksFor(ValidationContext in, int component) {
    return in.purpose() != ValidationContext.Purpose.WRITING
        || in.frame().keys().hidden.writes(component, in.options());
  }
}
