package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.SharedObject;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.text.Typos;
import dev.trueshape.internal.value.Trees;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads objects whose members are a record's components, and deals with the keys that are unknown,
 * repeated, hidden or absent.
 */
public final class RecordReader {
  /** What {@link #nextKey} returns after the last member. */
  public static final int END = -1;

  /** In place of a component's index: the member's value is to be skipped. */
  private static final int SKIP = KeyTable.NO_COMPONENT;

  /** In place of a component's index: the member is another record's, and was passed over. */
  private static final int PASSED = -2;

  private RecordReader() {}

  /** Opens a record, or reports why not. */
  public static boolean begin(ValidationContext in, KeyTable keys) {
    if (!in.source().openObject()) {
      NextValue.refuse(in, "object");
      return false;
    }
    in.open(Frame.RECORD).setKeys(keys);
    return true;
  }

  /** Moves to the value of a member, if it is plain to see that this one is next and is new. */
  public static boolean nextKeyIs(ValidationContext in, Token start) {
    if (!(in.source() instanceof JsonSource json)) {
      return false;
    }
    Frame record = in.frame();
    long bit = 1L << start.index();
    if (start.index() == KeyTable.NO_KEY
        || in.isCoercing()
        || (record.seen & bit) != 0
        || !json.skipStart(start)) {
      return false;
    }
    record.position = start.index();
    record.seen |= bit;
    return true;
  }

  /** Moves to the value of the next component, and returns its index or {@link #END}. */
  public static int nextKey(ValidationContext in) {
    Frame record = in.frame();
    NameIndex names = record.keys().names;
    int expected = record.position + 1;
    while (true) {
      int key = in.source().nextKey(names, expected);
      if (key == Source.END) {
        return end(in, record);
      }
      int component = key == NameIndex.ABSENT ? undeclared(in, record) : declared(in, record, key);
      if (component >= 0) {
        return component;
      }
      expected = key == NameIndex.ABSENT ? expected : key + 1;
      if (component == SKIP) {
        in.source().skipValue();
      }
    }
  }

  /** Returns the key of the member that goes to the record's rest. */
  public static @Nullable String restKey(ValidationContext in) {
    return ScalarReader.toText(in, in.frame().key());
  }

  private static int declared(ValidationContext in, Frame record, int key) {
    KeyTable.Entry entry = record.keys().entries[key];
    record.position = key;
    if ((entry.bit & ~record.seen) != 0 && !in.isCoercing()) {
      record.seen |= entry.bit;
      return entry.component;
    }
    return declaredWithCare(in, record, key, entry);
  }

  private static int declaredWithCare(
      ValidationContext in, Frame record, int key, KeyTable.Entry entry) {
    if (record.is(Frame.ABANDONED) || !record.keys().hidden.reads(entry.component, in.options())) {
      return SKIP;
    }
    if (record.hasSeen(entry.main)) {
      repeated(in, record, entry);
      return SKIP;
    }
    record.see(entry.main);
    record.see(key);
    if ((!entry.text && NextValue.isCoercedBlank(in)) || NextValue.isAbsent(in, entry)) {
      if (entry.absent != null) {
        in.report(entry.absent);
      }
      return SKIP;
    }
    return entry.component;
  }

  /** Neither value of a repeated key is reported on, since either might have come first. */
  private static void repeated(ValidationContext in, Frame record, KeyTable.Entry entry) {
    Step step = record.keys().stepTo(entry.main);
    TagTable tags = entry.tags;
    if (tags != null && tags.choose(in.source().peekAsTag()) < 0) {
      in.abandon(); // In the other order, another variant would have been read.
      in.reportAt(step, RawViolation.of("duplicate_key"));
    } else if (record.isFirstReport(String.valueOf(step.name))) {
      in.retract(step, tags != null);
      in.reportAt(step, RawViolation.of("duplicate_key"));
    }
  }

  /** Most records pass over an undeclared key without so much as decoding it. */
  private static int undeclared(ValidationContext in, Frame record) {
    record.position = Frame.NOWHERE;
    return record.keys().skipsOthers && !record.isPart() ? SKIP : undeclaredWithCare(in, record);
  }

  private static int undeclaredWithCare(ValidationContext in, Frame record) {
    SharedObject shared = record.shared();
    if (shared == null) {
      return ownUndeclared(in, record);
    }
    Source source = in.source();
    if (shared.isLeft(source)
        && (!record.isPart() || record.keys().rest != KeyTable.NO_COMPONENT)) {
      Object key = source.absentKey();
      if (!shared.isReadElsewhere(key, record)) {
        return shared.isPassedOver(key, record, in.options()) ? SKIP : ownUndeclared(in, record);
      }
    }
    shared.pass(source);
    return PASSED;
  }

  private static int ownUndeclared(ValidationContext in, Frame record) {
    KeyTable keys = record.keys();
    boolean hasRest = keys.rest != KeyTable.NO_COMPONENT;
    if (record.is(Frame.ABANDONED)) {
      return SKIP;
    } else if (keys.wraps && (!hasRest || record.count > 0)) {
      in.abandon(); // In another order, another variant would have been read.
      in.reportAt(null, VariantReader.severalTags());
      return SKIP;
    }
    return keys.rejectsUnknown || hasRest ? restOrUnknown(in, record, keys) : SKIP;
  }

  private static int restOrUnknown(ValidationContext in, Frame record, KeyTable keys) {
    Object key = in.source().absentKey();
    if (!keys.hidden.reads(keys.rest, in.options()) || keys.hidden.ignores(key, in.options())) {
      return SKIP;
    }
    if (keys.rest != KeyTable.NO_COMPONENT) {
      record.setKey(key, 0);
      record.position = Frame.IN_REST;
      record.count++;
      return keys.rest;
    }
    String name = Trees.nameOf(key);
    if (record.isFirstReport(name)) {
      SharedObject shared = record.shared();
      List<String> known = keys.mainNames();
      String meant = Typos.nearest(name, shared == null ? known : shared.withMainNames(known));
      in.reportAt(
          new Step(name, Step.UNKNOWN, 0),
          meant == null
              ? RawViolation.of("unknown_key")
              : RawViolation.of("unknown_key.near", "expected", meant));
    }
    return SKIP;
  }

  private static int end(ValidationContext in, Frame record) {
    KeyTable keys = record.keys();
    record.position = Frame.NOWHERE;
    if ((keys.required & ~record.seen) != 0 || !keys.endsSimply) {
      reportAbsent(in, record, keys);
    }
    return END;
  }

  private static void reportAbsent(ValidationContext in, Frame record, KeyTable keys) {
    if (in.purpose() == ValidationContext.Purpose.READING_BACK) {
      leaveOutHidden(in, record, keys);
    }
    for (int key = 0; key < keys.entries.length && !record.is(Frame.ABANDONED); key++) {
      KeyTable.Entry entry = keys.entries[key];
      if (entry.absent != null && entry.main == key && !record.hasSeen(key)) {
        in.reportAt(keys.stepTo(key), entry.absent);
      }
    }
  }

  /** Written text is not blamed for what it hides, and no record is built without that. */
  private static void leaveOutHidden(ValidationContext in, Frame record, KeyTable keys) {
    for (int component = 0; component < keys.components; component++) {
      if (!keys.hidden.reads(component, in.options())
          || !keys.hidden.writes(component, in.options())) {
        in.leaveOut(component);
        if (keys.keyOfComponent[component] != KeyTable.NO_KEY) {
          record.see(keys.keyOfComponent[component]);
        }
      }
    }
  }
}
