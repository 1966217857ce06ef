package dev.trueshape.processor.model.shape;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The keys that a type declares, as an object. Each set is in an order that does not depend on the
 * compiler.
 *
 * @param required those that it must have, and their aliases
 * @param optional the others
 * @param aliases for each alias among the required ones, the key that it stands for
 * @param traits what is special about some of them
 */
public record DeclaredKeys(
    Set<String> required,
    Set<String> optional,
    Map<String, String> aliases,
    Map<String, Set<KeyTrait>> traits) {
  /** No keys at all. */
  public static final DeclaredKeys NONE = new DeclaredKeys(Set.of(), Set.of(), Map.of(), Map.of());

  /** Sorts the keys. */
  public DeclaredKeys {
    required = Collections.unmodifiableSet(new TreeSet<>(required));
    optional = Collections.unmodifiableSet(new TreeSet<>(optional));
    aliases = Collections.unmodifiableMap(new TreeMap<>(aliases));
    traits = Map.copyOf(traits);
  }

  /** Returns the names of one key. */
  public static DeclaredKeys of(DataNames names, boolean isRequired, Set<KeyTrait> traits) {
    Set<String> all = Set.copyOf(names.all());
    DeclaredKeys keys =
        new DeclaredKeys(
            all,
            Set.of(),
            names.aliases().stream()
                .collect(Collectors.toMap(alias -> alias, alias -> names.main())),
            all.stream()
                .filter(name -> !traits.isEmpty())
                .collect(Collectors.toMap(name -> name, name -> traits)));
    return isRequired ? keys : keys.asOptional();
  }

  /** Returns the keys of an object that has all of some members. */
  public static DeclaredKeys ofAll(List<DeclaredKeys> members) {
    Set<String> required = new HashSet<>();
    Set<String> optional = new HashSet<>();
    Map<String, String> aliases = new HashMap<>();
    Map<String, Set<KeyTrait>> traits = new HashMap<>();
    for (DeclaredKeys member : members) {
      required.addAll(member.required);
      optional.addAll(member.optional);
      aliases.putAll(member.aliases);
      traits.putAll(member.traits);
    }
    return new DeclaredKeys(required, optional, aliases, traits);
  }

  /** Returns all the keys. */
  public Set<String> all() {
    Set<String> all = new TreeSet<>(required);
    all.addAll(optional);
    return all;
  }

  /** Returns whether a key has a trait. */
  public boolean has(String key, KeyTrait trait) {
    return traits.getOrDefault(key, Set.of()).contains(trait);
  }

  /** Returns the keys that have a trait. */
  public List<String> having(KeyTrait trait) {
    return all().stream().filter(key -> has(key, trait)).toList();
  }

  /** Returns each required key under all its names, of which the data has one. */
  public List<List<String>> requiredNames() {
    return List.copyOf(
        required.stream()
            .collect(
                Collectors.groupingBy(
                    key -> aliases.getOrDefault(key, key), TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Returns the same keys, none of them required. */
  public DeclaredKeys asOptional() {
    return new DeclaredKeys(Set.of(), all(), Map.of(), traits);
  }

  /** Returns the same keys, none of them read. */
  public DeclaredKeys asUnread() {
    return new DeclaredKeys(
        Set.of(),
        all(),
        Map.of(),
        all().stream().collect(Collectors.toMap(key -> key, key -> Set.of(KeyTrait.UNREAD))));
  }

  /**
   * Returns the keys of either this object or another. One that both declare has the traits that it
   * has in both.
   */
  public DeclaredKeys or(DeclaredKeys other) {
    Set<String> nowRequired = new HashSet<>(required);
    nowRequired.retainAll(other.required);
    Set<String> others = all();
    others.addAll(other.all());
    Map<String, Set<KeyTrait>> common = new HashMap<>(traits);
    common.putAll(other.traits);
    for (String key : List.copyOf(common.keySet())) {
      common.put(
          key,
          Stream.of(KeyTrait.values())
              .filter(trait -> agrees(key, trait) && other.agrees(key, trait))
              .collect(Collectors.toSet()));
    }
    others.removeAll(nowRequired);
    Map<String, String> allAliases = new HashMap<>(aliases);
    allAliases.putAll(other.aliases);
    allAliases.keySet().retainAll(nowRequired);
    return new DeclaredKeys(nowRequired, others, allAliases, common);
  }

  private boolean agrees(String key, KeyTrait trait) {
    return has(key, trait) || !(required.contains(key) || optional.contains(key));
  }
}
