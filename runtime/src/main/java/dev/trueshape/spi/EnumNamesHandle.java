package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.table.EnumTable;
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
final class EnumNamesHandle<E extends Enum<E>> implements EnumNames<E>, Handle<EnumTable<E>> {
  private final Class<E> type;

  // Each entry has a constant's Java name, and a name in the data.
  private final List<Map.Entry<String, String>> keys;
  private final List<Map.Entry<String, String>> aliases;

  private final boolean numbered;
  private final @Nullable String fallback;

  /** Racing threads build equal ones, and hold no lock that could deadlock with the enum's. */
  private @Nullable EnumTable<E> table;

  /** Starts with each constant under its Java name. */
  EnumNamesHandle(Class<E> type) {
    this(type, List.of(), List.of(), false, null);
  }

  private EnumNamesHandle(
      Class<E> type,
      List<Map.Entry<String, String>> keys,
      List<Map.Entry<String, String>> aliases,
      boolean numbered,
      @Nullable String fallback) {
    this.type = type;
    this.keys = keys;
    this.aliases = aliases;
    this.numbered = numbered;
    this.fallback = fallback;
  }

  @Override
  public EnumNames<E> key(String constant, String name) {
    return new EnumNamesHandle<>(type, with(keys, constant, name), aliases, numbered, fallback);
  }

  @Override
  public EnumNames<E> alias(String constant, String name) {
    return new EnumNamesHandle<>(type, keys, with(aliases, constant, name), numbered, fallback);
  }

  @Override
  public EnumNames<E> number(String constant, int number) {
    return new EnumNamesHandle<>(
        type, with(keys, constant, Integer.toString(number)), aliases, true, fallback);
  }

  @Override
  public EnumNames<E> fallback(String constant) {
    return new EnumNamesHandle<>(type, keys, aliases, numbered, constant);
  }

  private static List<Map.Entry<String, String>> with(
      List<Map.Entry<String, String>> names, String constant, String name) {
    List<Map.Entry<String, String>> more = new ArrayList<>(names);
    more.add(Map.entry(constant, name));
    return more;
  }

  @Override
  public @Nullable String nameOf(@Nullable E constant) {
    return constant == null ? null : target().nameOf(constant);
  }

  @Override
  public EnumTable<E> target() {
    EnumTable<E> built = table;
    if (built == null) {
      built = new EnumTable<>(type, keys, aliases, numbered, fallback);
      table = built;
    }
    return built;
  }
}
