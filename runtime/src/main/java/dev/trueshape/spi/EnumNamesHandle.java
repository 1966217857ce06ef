package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.table.EnumTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  // Only a fresh copy is ever changed, before anything else can see it.

  // Each entry has a constant's Java name, and a name in the data.
  private final List<Map.Entry<String, String>> keys = new ArrayList<>();
  private final List<Map.Entry<String, String>> aliases = new ArrayList<>();

  private boolean numbered;
  private @Nullable String fallback;
  private @Nullable Function<E, @Nullable Object> namer;
  private @Nullable Function<String, @Nullable E> creator;

  /** Racing threads build equal ones, and hold no lock that could deadlock with the enum's. */
  private @Nullable EnumTable<E> table;

  /** Starts with each constant under its Java name. */
  EnumNamesHandle(Class<E> type) {
    this.type = type;
  }

  private EnumNamesHandle<E> copy() {
    EnumNamesHandle<E> copy = new EnumNamesHandle<>(type);
    copy.keys.addAll(keys);
    copy.aliases.addAll(aliases);
    copy.numbered = numbered;
    copy.fallback = fallback;
    copy.namer = namer;
    copy.creator = creator;
    return copy;
  }

  @Override
  public EnumNamesHandle<E> key(String constant, String name) {
    EnumNamesHandle<E> copy = copy();
    copy.keys.add(Map.entry(constant, name));
    return copy;
  }

  @Override
  public EnumNames<E> alias(String constant, String name) {
    EnumNamesHandle<E> copy = copy();
    copy.aliases.add(Map.entry(constant, name));
    return copy;
  }

  @Override
  public EnumNames<E> number(String constant, int number) {
    EnumNamesHandle<E> copy = key(constant, Integer.toString(number));
    copy.numbered = true;
    return copy;
  }

  @Override
  public EnumNames<E> fallback(String constant) {
    EnumNamesHandle<E> copy = copy();
    copy.fallback = constant;
    return copy;
  }

  @Override
  public EnumNames<E> namedBy(Function<E, @Nullable Object> method, boolean givesNumbers) {
    EnumNamesHandle<E> copy = copy();
    copy.namer = method;
    copy.numbered = givesNumbers;
    return copy;
  }

  @Override
  public EnumNames<E> foundBy(Function<String, @Nullable E> method) {
    EnumNamesHandle<E> copy = copy();
    copy.creator = method;
    return copy;
  }

  @Override
  public @Nullable String nameOf(@Nullable E constant) {
    return constant == null ? null : target().nameOf(constant);
  }

  @Override
  public EnumTable<E> target() {
    EnumTable<E> built = table;
    if (built == null) {
      built = new EnumTable<>(type, keys, aliases, numbered, fallback, namer, creator);
      table = built;
    }
    return built;
  }
}
