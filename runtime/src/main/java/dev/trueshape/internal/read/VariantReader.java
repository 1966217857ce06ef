package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;

/**
 * Chooses the variant of a union that the next value is, without consuming it. Where there is none,
 * that is reported, the value is consumed, and the choice is negative.
 */
public final class VariantReader {
  private VariantReader() {}

  /** Chooses by a tag. */
  public static int peek(ValidationContext in, TagTable tags) {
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
    in.source().skipValue();
  }

  /** Chooses by a length, a key or the kind of value. */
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
    } else {
      choice = shapes.choose(kind);
    }
    if (choice < 0) {
      in.report(shapes.violation(kind));
      in.source().skipValue();
    }
    return choice;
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
