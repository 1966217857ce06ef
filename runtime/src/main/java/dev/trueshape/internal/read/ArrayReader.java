package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;

/** Reads arrays and tuples. */
public final class ArrayReader {
  private ArrayReader() {}

  /** Opens an array, or a lone value that coercion takes for one, or reports why not. */
  public static boolean begin(ValidationContext in) {
    if (!in.source().openArray()) {
      return beginLone(in);
    }
    in.open(Frame.ARRAY);
    return true;
  }

  private static boolean beginLone(ValidationContext in) {
    Kind kind = in.source().peekKind();
    if (!in.isCoercing() || kind == Kind.OBJECT || kind == Kind.NULL || in.source().peekBlank()) {
      NextValue.refuse(in, "array");
      return false;
    }
    in.open(Frame.LONE);
    return true;
  }

  /** Opens an array, or takes any other value for its one item, which stands in its place. */
  public static boolean beginOneOrMany(ValidationContext in) {
    Kind kind = in.source().peekKind();
    if (kind == Kind.ARRAY || kind == Kind.NULL) {
      return begin(in);
    }
    in.open(Frame.LONE | Frame.NAMELESS);
    return true;
  }

  /** Opens an array whose items are a tuple's components, or reports why not. */
  public static boolean beginTuple(ValidationContext in, int components) {
    if (!in.source().openArray()) {
      NextValue.refuse(in, "array");
      return false;
    }
    in.open(Frame.ARRAY).count = components - 1;
    return true;
  }

  /** Moves to the next item, if there is one. */
  public static boolean nextItem(ValidationContext in) {
    Frame array = in.frame();
    if (array.is(Frame.LONE | Frame.ENDED)) {
      if (array.is(Frame.ENDED)) {
        return false;
      }
      array.set(Frame.ENDED);
    } else if (!in.source().nextItem()) {
      array.set(Frame.ENDED);
      return false;
    }
    array.position++;
    return true;
  }

  /** Consumes what is left of a tuple. A wrong length replaces all that its items reported. */
  public static void requireLength(ValidationContext in, int min, int max) {
    while (nextItem(in)) {
      in.source().skipValue();
    }
    int length = in.frame().size();
    if (length < min || length > max) {
      in.abandon();
      in.reportAt(null, RawViolation.tupleLength(min, max));
    }
  }
}
