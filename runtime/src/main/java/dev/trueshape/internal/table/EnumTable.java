package dev.trueshape.internal.table;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.violation.RawViolation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  private final int size;
  private final List<String> names = new ArrayList<>();
  private final List<E> constants;

  /** Takes entries of a constant's Java name and a name in the data. */
  @SuppressWarnings("EnumOrdinal") // The constants stand in the order that this same JVM gave.
  public EnumTable(
      Class<E> type,
      List<Map.Entry<String, String>> keys,
      List<Map.Entry<String, String>> aliases,
      boolean numbered,
      @Nullable String fallback) {
    this.numbered = numbered;
    this.fallback = fallback == null ? null : Enum.valueOf(type, fallback);
    this.type = type;
    this.constants = new ArrayList<>(Arrays.asList(type.getEnumConstants()));
    this.size = constants.size();
    for (E constant : constants) {
      names.add(constant.name());
    }
    for (Map.Entry<String, String> key : keys) {
      names.set(Enum.valueOf(type, key.getKey()).ordinal(), key.getValue());
    }
    for (Map.Entry<String, String> alias : aliases) {
      constants.add(Enum.valueOf(type, alias.getKey()));
      names.add(alias.getValue());
    }
    this.index = new NameIndex(names);
  }

  @SuppressWarnings("EnumOrdinal")
  public String nameOf(E constant) {
    return names.get(constant.ordinal());
  }

  public E constantAt(int position) {
    return constants.get(position);
  }

  /** Returns the constant with a name; if asked, also the only one that has it in another case. */
  public @Nullable E find(String name, boolean inAnyCase) {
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

  /** Returns the constant with a whole number. */
  public @Nullable E find(BigDecimal number) {
    try {
      return find(Integer.toString(number.intValueExact()), false);
    } catch (ArithmeticException noInt) {
      return null;
    }
  }

  /** Returns the names as they stand in the data: as strings, or as numbers. */
  public List<Object> allValues() {
    List<Object> values = new ArrayList<>();
    for (String name : names) {
      values.add(numbered ? Integer.valueOf(name) : name);
    }
    return values;
  }

  /** Returns what to report for a name that is none of these. */
  public RawViolation violation() {
    return RawViolation.notAllowed(allValues().subList(0, size).toArray());
  }
}
