package dev.trueshape.internal.cursor;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.Fault;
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
final class EnumTable<E extends Enum<E>> {
  final Class<E> type;
  final NameIndex index;
  private final int size;
  private final List<String> names = new ArrayList<>();
  private final List<E> constants;

  /** Takes entries of a constant's Java name and a name in the data. */
  @SuppressWarnings("EnumOrdinal") // The constants stand in the order that this same JVM gave.
  EnumTable(
      Class<E> type,
      List<Map.Entry<String, String>> keys,
      List<Map.Entry<String, String>> aliases) {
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

  static <E extends Enum<E>> EnumTable<E> of(EnumNames<E> names) {
    return ((LazyEnumNames<E>) names).table();
  }

  @SuppressWarnings("EnumOrdinal")
  String nameOf(E constant) {
    return names.get(constant.ordinal());
  }

  List<String> allNames() {
    return List.copyOf(names);
  }

  E constantAt(int position) {
    return constants.get(position);
  }

  /** Returns the constant with a name; if asked, also the only one that has it in another case. */
  @Nullable E find(String name, boolean inAnyCase) {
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

  Fault failure() {
    return Fault.notAllowed(names.subList(0, size).toArray());
  }
}
