package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Step;
import dev.trueshape.internal.text.Spelling;
import dev.trueshape.spi.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * What a record does with each of its members. A method that returns a component's index leaves the
 * cursor on that member's value; one that returns {@link #SKIP} leaves the value to be skipped.
 */
final class Members {
  static final int SKIP = KeyTable.NO_COMPONENT;

  private Members() {}

  /** Deals with a member whose key is in the record's table. */
  static int declared(ReadingCursor in, Frame record, int key) {
    KeyTable.Entry entry = record.keys().entries[key];
    record.position = key;
    if ((entry.bit & ~record.seen) != 0 && !in.coercing) {
      record.seen |= entry.bit;
      return entry.component;
    }
    return declaredWithCare(in, record, key, entry);
  }

  private static int declaredWithCare(
      ReadingCursor in, Frame record, int key, KeyTable.Entry entry) {
    if (record.is(Frame.ABANDONED) || !record.keys().hidden.reads(entry.component, in.options)) {
      return SKIP;
    }
    if (record.hasSeen(entry.main)) {
      repeated(in, record, entry);
      return SKIP;
    }
    record.see(entry.main);
    record.see(key);
    if (in.coercing && !entry.text && in.peekBlank()) {
      if (entry.absent != null) {
        in.report(entry.absent);
      }
      return SKIP;
    }
    return entry.component;
  }

  /** Neither value of a repeated key is reported on, since either might have come first. */
  private static void repeated(ReadingCursor in, Frame record, KeyTable.Entry entry) {
    Step step = record.keyStep(entry.main);
    TagTable tags = entry.tags;
    if (tags != null && tags.choose(in.peekScalar()) < 0) {
      in.abandon(); // In the other order, another variant would have been read.
      in.reportAt(step, Finding.of("duplicate_key"));
    } else if (record.isFirstReport(String.valueOf(step.name))) {
      in.retract(step, tags != null);
      in.reportAt(step, Finding.of("duplicate_key"));
    }
  }

  /** Returns whether a record needs to know the text of a key that is not in its table. */
  static boolean wantsUndeclared(Frame record) {
    KeyTable keys = record.keys();
    return (keys.rejectsUnknown || keys.rest != KeyTable.NO_COMPONENT)
        && !record.is(Frame.ABANDONED);
  }

  /** Deals with such a member, which goes to the rest, is hidden or is rejected. */
  static int undeclared(ReadingCursor in, Frame record, @Nullable Object key) {
    KeyTable keys = record.keys();
    if (!keys.hidden.reads(keys.rest, in.options) || keys.hidden.ignores(key, in.options)) {
      return SKIP;
    }
    Frame.Details details = record.details();
    details.key = key;
    if (keys.rest != KeyTable.NO_COMPONENT) {
      record.position = Frame.IN_REST;
      record.count++;
      return keys.rest;
    }
    String name = in.keyName(details);
    if (record.isFirstReport(name)) {
      String meant = Spelling.nearest(name, keys.mainNames());
      in.reportAt(
          new Step(name, Step.UNKNOWN, 0),
          meant == null
              ? Finding.of("unknown_key")
              : Finding.of("unknown_key.near", "expected", meant));
    }
    return SKIP;
  }

  /** Reports the required keys that were absent, and returns {@link Cursor#END}. */
  static int end(ReadingCursor in, Frame record) {
    KeyTable keys = record.keys();
    record.position = Frame.NOWHERE;
    if ((keys.required & ~record.seen) != 0 || !keys.endsSimply) {
      reportAbsent(in, record, keys);
    }
    return Cursor.END;
  }

  private static void reportAbsent(ReadingCursor in, Frame record, KeyTable keys) {
    if (in.readingBack) {
      leaveOutHidden(in, record, keys);
    }
    for (int key = 0; key < keys.entries.length && !record.is(Frame.ABANDONED); key++) {
      KeyTable.Entry entry = keys.entries[key];
      if (entry.absent != null && entry.main == key && !record.hasSeen(key)) {
        in.reportAt(record.keyStep(key), entry.absent);
      }
    }
  }

  /** Written text is not faulted for what it hides, and no record is built without that. */
  private static void leaveOutHidden(ReadingCursor in, Frame record, KeyTable keys) {
    for (int component = 0; component < keys.components; component++) {
      if (!keys.hidden.reads(component, in.options) || !keys.hidden.writes(component, in.options)) {
        in.leaveOut(component);
        if (keys.keyOfComponent[component] != Frame.NOWHERE) {
          record.see(keys.keyOfComponent[component]);
        }
      }
    }
  }
}
