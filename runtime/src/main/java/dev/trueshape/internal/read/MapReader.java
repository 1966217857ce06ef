package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import org.jspecify.annotations.Nullable;

/** Reads objects whose keys are data. */
public final class MapReader {
  private MapReader() {}

  /** Opens an object whose members are a map's entries, or reports why not. */
  public static boolean begin(ValidationContext in) {
    if (!in.source().openObject()) {
      NextValue.refuse(in, "object");
      return false;
    }
    in.open(Frame.MAP);
    return true;
  }

  /** Moves to the key of the next entry, if there is one. The key is then read as a value is. */
  public static boolean nextEntry(ValidationContext in) {
    if (!in.source().nextEntry()) {
      return false;
    }
    Frame map = in.frame();
    map.position++;
    map.setKey(in.source().instance(), in.source().place());
    map.set(Frame.ON_KEY);
    return true;
  }

  /** Gives the name in the data of an entry whose key a tree holds in its Java type. */
  public static void nameEntry(ValidationContext in, @Nullable Object name) {
    // A key that came as text keeps the spelling it came in, which may be an alias.
    Frame map = in.frame();
    if (name != null && map.key() != null && !(map.key() instanceof String)) {
      map.setKey(name, 0);
    }
  }
}
