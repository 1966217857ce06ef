package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Trees;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.Objects;

/**
 * Chooses the variant of a union that the next value is, without consuming it. Where there is none,
 * that is reported, the value is consumed, and the choice is negative.
 */
public final class VariantReader {
  private VariantReader() {}

  /** Chooses by a tag. */
  public static int peek(ValidationContext in, TagTable tags) {
    if (tags.wrapped) {
      return peekWrapped(in, tags);
    }
    int choice = in.source().peekChoice(tags);
    if (choice < 0) {
      refuse(in, tags, choice);
    }
    return choice;
  }

  private static void refuse(ValidationContext in, TagTable tags, int choice) {
    if (choice == TagTable.NO_OBJECT) {
      NextValue.refuse(in, "object");
      return;
    }
    // Whichever of two tags comes first, the answer must be the same.
    boolean repeated = in.source().countKeys(tags.key)[0] > 1;
    in.reportWithin(
        tags.step(), repeated ? RawViolation.of("duplicate_key") : tags.violation(choice));
    skipRefused(in);
  }

  /** The object of a flattened union is its holder's to consume. */
  private static void skipRefused(ValidationContext in) {
    if (!in.isOnPart()) {
      in.source().skipValue();
    }
  }

  /**
   * A first key that chooses a variant settles it, and the variant notices a second one. In a
   * flattened union the tag may stand anywhere, among keys that are no tags.
   */
  private static int peekWrapped(ValidationContext in, TagTable tags) {
    Source source = in.source();
    Object start = source.bookmark();
    if (!source.openObject()) {
      return peekBare(in, tags);
    }
    int choice = TagTable.MISSING;
    Object tag = null;
    boolean several = false;
    for (int key; (key = source.nextKey(tags.texts(), 0)) != Source.END; source.passValue()) {
      if (key != NameIndex.ABSENT || !in.isOnPart()) {
        Object name = key == NameIndex.ABSENT ? source.absentKey() : tags.texts().name(key);
        several |= choice != TagTable.MISSING && !Objects.equals(name, tag);
        tag = name;
        choice = tags.chooseText(key);
        if (choice >= 0 && !in.isOnPart()) {
          break;
        }
      }
    }
    source.returnTo(start);
    if (several) {
      in.report(severalTags());
    } else if (choice == TagTable.MISSING) {
      in.report(tags.violationOfKey(null));
    } else if (choice < 0) {
      String name = Trees.nameOf(tag);
      in.reportWithin(new Step(name, Step.TAG, 0), tags.violationOfKey(name));
    } else {
      return choice;
    }
    skipRefused(in);
    return TagTable.MISSING;
  }

  /** Only a variant that has no components is read from its tag alone. */
  private static int peekBare(ValidationContext in, TagTable tags) {
    if (tags.bare.isEmpty()
        || NextValue.isCoercedBlank(in)
        || !(in.source().peekAsTag() instanceof String tag)) {
      NextValue.refuse(in, "object");
      return TagTable.NO_OBJECT;
    }
    int choice = tags.choose(tag);
    if (choice < 0) {
      in.report(tags.violationOfKey(tag));
      in.source().skipValue();
    } else if (!tags.bare.contains(choice)) {
      NextValue.refuse(in, "object");
      return TagTable.NO_OBJECT;
    }
    return choice;
  }

  /** Returns the violation of a wrapper that has more than one key. */
  static RawViolation severalTags() {
    return RawViolation.of("no_match.wrapped", "found", "object");
  }

  /** Chooses by a length, keys, a name or the kind of value. */
  public static int peek(ValidationContext in, ShapeTable shapes) {
    Kind kind = in.source().peekKind();
    if (kind == Kind.NULL) {
      NextValue.refuse(in, "object");
      return ShapeTable.NO_MATCH;
    }
    int choice;
    if (shapes.looksAtLength(kind)) {
      choice = shapes.chooseArray(in.source().countItems());
    } else if (shapes.looksAtKeys(kind)) {
      choice = shapes.chooseObject(in.source().countKeys(shapes.keyIndex()));
    } else if (shapes.looksAtNames(kind)) {
      Object given = in.source().instance();
      choice = shapes.chooseName(given != null ? given : in.source().peekAsTag());
    } else {
      choice = shapes.choose(kind);
    }
    if (choice < 0) {
      refuse(in, shapes, kind);
    }
    return choice;
  }

  private static void refuse(ValidationContext in, ShapeTable shapes, Kind kind) {
    for (TagTable tags : shapes.outerTags) {
      if (in.source().countKeys(tags.key)[0] > 1) {
        refuse(in, tags, TagTable.MISSING);
        return;
      }
    }
    in.report(shapes.violation(kind));
    skipRefused(in);
  }

  /** Makes the tag of the next object the next value, unless it is absent or null. */
  public static boolean enterTag(ValidationContext in, TagTable tags) {
    if (!in.source().enterTag(tags)) {
      return false;
    }
    // A frame whose one member is the tag, so that what is wrong with the tag has its path.
    Frame object = in.open(Frame.MAP);
    object.position = 0;
    object.setKey(tags.key.name(0), 0);
    return true;
  }

  /** Returns to the object whose tag was entered. */
  public static void leaveTag(ValidationContext in) {
    in.source().leaveTag();
    in.close();
  }
}
