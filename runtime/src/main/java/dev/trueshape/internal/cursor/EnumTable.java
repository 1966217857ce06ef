package dev.trueshape.internal.cursor;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of an enum's constants in the data: first one for each constant, then the aliases.
 *
 * @param <E> the enum
 */
public final class EnumTable<E extends Enum<E>> implements EnumNames<E> {
  final Class<E> type;
  private final int size;
  private final List<String> names;
  private final List<E> constants;

  /** Built on first use, and not for each copy on the way. Racing threads build equal ones. */
  private @Nullable NameIndex index;

  /** Starts a table in which each constant has its Java name. */
  public EnumTable(Class<E> type) {
    this.type = type;
    this.constants = new ArrayList<>(Arrays.asList(type.getEnumConstants()));
    this.size = constants.size();
    this.names = new ArrayList<>();
    for (E constant : constants) {
      names.add(constant.name());
    }
  }

  private EnumTable(EnumTable<E> other) {
    this.type = other.type;
    this.size = other.size;
    this.constants = new ArrayList<>(other.constants);
    this.names = new ArrayList<>(other.names);
  }

  @Override
  public EnumTable<E> key(E constant, String name) {
    EnumTable<E> copy = new EnumTable<>(this);
    copy.names.set(constants.indexOf(constant), name);
    return copy;
  }

  @Override
  public EnumTable<E> alias(E constant, String name) {
    EnumTable<E> copy = new EnumTable<>(this);
    copy.names.add(name);
    copy.constants.add(constant);
    return copy;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The constants stand in the order that this same JVM gave.
  public String nameOf(E constant) {
    return names.get(constant.ordinal());
  }

  /** Returns every name that is read, aliases included. */
  public List<String> allNames() {
    return List.copyOf(names);
  }

  NameIndex index() {
    NameIndex built = index;
    if (built == null) {
      built = new NameIndex(names);
      index = built;
    }
    return built;
  }

  E constantAt(int position) {
    return constants.get(position);
  }

  /** Returns the constant with a name; if asked, also the only one that has it in another case. */
  @Nullable E find(String name, boolean inAnyCase) {
    int exact = index().indexOf(name);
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

  Fault failure() {
    return Fault.notAllowed(names.subList(0, size).toArray());
  }
}
