package dev.trueshape.internal.table;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.violation.RawViolation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The names of an enum's constants in the data: first one for each constant, then the aliases.
 *
 * @param <E> the enum
 */
public final class EnumTable<E extends Enum<E>> {
  public final Class<E> type;
  public final NameIndex index;

  /** Whether the names are the text of numbers, which the constants travel as. */
  public final boolean numbered;

  /** The constant that takes what no other does. */
  public final @Nullable E fallback;

  /** The user's method that finds a constant, in place of the index. */
  public final @Nullable Function<String, @Nullable E> creator;

  /** What each constant is written as. One that has no name is never read. */
  private final @Nullable String[] written;

  private final int size;
  private final List<String> names = new ArrayList<>();
  private final List<E> constants = new ArrayList<>();

  /** Takes entries of a constant's Java name and a name in the data. */
  @SuppressWarnings("EnumOrdinal") // The constants stand in the order that this same JVM gave.
  public EnumTable(
      Class<E> type,
      List<Map.Entry<String, String>> keys,
      List<Map.Entry<String, String>> aliases,
      boolean numbered,
      @Nullable String fallback,
      @Nullable Function<E, @Nullable Object> namer,
      @Nullable Function<String, @Nullable E> creator) {
    this.type = type;
    this.numbered = numbered;
    this.fallback = fallback == null ? null : Enum.valueOf(type, fallback);
    this.creator = creator;
    E[] all = type.getEnumConstants();
    this.written = new String[all.length];
    for (Map.Entry<String, String> key : keys) {
      written[Enum.valueOf(type, key.getKey()).ordinal()] = key.getValue();
    }
    for (int i = 0; i < all.length; i++) {
      Object name =
          written[i] != null ? written[i] : namer != null ? namer.apply(all[i]) : all[i].name();
      if (name != null) {
        written[i] = name.toString();
        names.add(name.toString());
        constants.add(all[i]);
      }
    }
    this.size = names.size();
    for (Map.Entry<String, String> alias : aliases) {
      constants.add(Enum.valueOf(type, alias.getKey()));
      names.add(alias.getValue());
    }
    this.index = new NameIndex(names);
  }

  @SuppressWarnings("EnumOrdinal")
  public @Nullable String nameOf(E constant) {
    return written[constant.ordinal()];
  }

  public E constantAt(int position) {
    return constants.get(position);
  }

  /** Returns the constant with a name; if asked, also the only one that has it in another case. */
  public @Nullable E find(String name, boolean inAnyCase) {
    if (creator != null && !isAlias(name)) {
      return creator.apply(name);
    }
    int exact = index.indexOf(name);
    if (exact != NameIndex.ABSENT) {
      return constants.get(exact);
    }
    E found = null;
    for (int i = 0; inAnyCase && i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(name)) {
        if (found != null && found != constants.get(i)) {
          return null;
        }
        found = constants.get(i);
      }
    }
    return found;
  }

  /** Returns whether text is read as a constant, and is not what that is written as. */
  public boolean isAlias(String name) {
    return index.indexOf(name) >= size;
  }

  /** Returns the constant with a whole number. */
  public @Nullable E find(BigDecimal number) {
    try {
      return find(Long.toString(number.longValueExact()), false);
    } catch (ArithmeticException noLong) {
      return null;
    }
  }

  /** Returns the names as they stand in the data: as strings, or as numbers. */
  public List<Object> allValues() {
    List<Object> values = new ArrayList<>();
    for (String name : names) {
      values.add(numbered && values.size() < size ? Numbers.box(Long.parseLong(name)) : name);
    }
    return values;
  }

  /** Returns what to report for a name that is none of these. */
  public RawViolation violation() {
    return RawViolation.notAllowed(allValues().subList(0, size).toArray());
  }
}
