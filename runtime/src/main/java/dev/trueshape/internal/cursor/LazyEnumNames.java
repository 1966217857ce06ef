package dev.trueshape.internal.cursor;

import dev.trueshape.spi.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that were given to an enum's constants, which leaves the enum alone until the first
 * use. The constants may hold the very validator that makes this, so whichever of the two classes
 * is initialized first must not wait for the other.
 *
 * @param <E> the enum
 */
public final class LazyEnumNames<E extends Enum<E>> implements EnumNames<E> {
  private final Class<E> type;

  // Each entry has a constant's Java name, and a name in the data.
  private final List<Map.Entry<String, String>> keys;
  private final List<Map.Entry<String, String>> aliases;

  /** Racing threads build equal ones, and hold no lock that could deadlock with the enum's. */
  private @Nullable EnumTable<E> table;

  /** Starts with each constant under its Java name. */
  public LazyEnumNames(Class<E> type) {
    this(type, List.of(), List.of());
  }

  private LazyEnumNames(
      Class<E> type,
      List<Map.Entry<String, String>> keys,
      List<Map.Entry<String, String>> aliases) {
    this.type = type;
    this.keys = keys;
    this.aliases = aliases;
  }

  @Override
  public LazyEnumNames<E> key(String constant, String name) {
    return new LazyEnumNames<>(type, with(keys, constant, name), aliases);
  }

  @Override
  public LazyEnumNames<E> alias(String constant, String name) {
    return new LazyEnumNames<>(type, keys, with(aliases, constant, name));
  }

  private static List<Map.Entry<String, String>> with(
      List<Map.Entry<String, String>> names, String constant, String name) {
    List<Map.Entry<String, String>> more = new ArrayList<>(names);
    more.add(Map.entry(constant, name));
    return more;
  }

  @Override
  public String nameOf(E constant) {
    return table().nameOf(constant);
  }

  /** Returns every name that is read, aliases included. */
  public List<String> allNames() {
    return table().allNames();
  }

  EnumTable<E> table() {
    EnumTable<E> built = table;
    if (built == null) {
      built = new EnumTable<>(type, keys, aliases);
      table = built;
    }
    return built;
  }
}
