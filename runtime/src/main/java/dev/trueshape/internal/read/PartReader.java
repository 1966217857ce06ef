package dev.trueshape.internal.read;

import dev.trueshape.internal.check.InstanceWalk;
import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.SharedObject;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.table.HiddenKeys;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.value.Kind;
import java.util.Objects;

/** Moves through the flattened components of a record, which are read from its own object. */
public final class PartReader {
  private PartReader() {}

  /** Opens a record that has parts, or reports why not. The source stays before the object. */
  public static boolean begin(ValidationContext in, KeyTable keys) {
    if (in.source().peekKind() != Kind.OBJECT) {
      NextValue.refuse(in, "object");
      return false;
    }
    in.open(Frame.RECORD).setKeys(keys);
    return true;
  }

  /** Moves to a part of the open record, and returns whether that is to be read or checked. */
  public static boolean moveTo(ValidationContext in, int component, boolean optional) {
    Frame holder = in.frame();
    leavePart(in, holder);
    holder.position = component;
    holder.set(Frame.ON_PART);
    if (holder.is(Frame.EXISTING)) {
      return InstanceWalk.asksFor(in, component);
    }
    HiddenKeys hidden = holder.keys().hidden;
    boolean readingBack = in.purpose() == ValidationContext.Purpose.READING_BACK;
    return hidden.reads(component, in.options())
        && (!readingBack || hidden.writes(component, in.options()))
        && (!optional || hasAny(in, keysOfPart(holder)));
  }

  /** Moves from the last part to the open record's own components. */
  public static void end(ValidationContext in) {
    Frame holder = in.frame();
    leavePart(in, holder);
    holder.position = Frame.NOWHERE;
    if (!holder.is(Frame.EXISTING)) {
      in.source().openObject();
    }
  }

  /** Ends the current part, or prepares for the first, and returns to the start of the object. */
  private static void leavePart(ValidationContext in, Frame holder) {
    SharedObject object = holder.shared();
    if (object == null) {
      object = new SharedObject(holder.is(Frame.EXISTING) ? null : in.source().bookmark());
    }
    holder.share(object);
    Frame part = holder.takeChild();
    if (holder.is(Frame.ON_PART)) {
      object.noteEnded(keysOfPart(holder), part);
      if (part != null && part.is(Frame.RECORD) && !holder.is(Frame.EXISTING)) {
        object.noteWalked(in.source().place());
      }
      holder.clear(Frame.ON_PART);
    }
    if (object.start != null && !holder.is(Frame.EXISTING)) {
      in.source().returnTo(object.start);
    }
  }

  private static KeyTable keysOfPart(Frame holder) {
    return Objects.requireNonNull(holder.keys().parts.get(holder.position));
  }

  /**
   * Returns whether the next object has one of some keys, which is read and is not as if absent.
   */
  private static boolean hasAny(ValidationContext in, KeyTable keys) {
    Source source = in.source();
    Object start = source.bookmark();
    source.openObject();
    int key;
    while ((key = source.nextKey(keys.names, NameIndex.ABSENT)) != Source.END
        && (key == NameIndex.ABSENT || !counts(in, keys, keys.entries[key]))) {
      source.passValue();
    }
    source.returnTo(start);
    return key != Source.END;
  }

  private static boolean counts(ValidationContext in, KeyTable keys, KeyTable.Entry key) {
    return keys.hidden.reads(key.component, in.options())
        && !NextValue.isAbsent(in, key)
        && !NextValue.isCoercedBlank(in);
  }
}
