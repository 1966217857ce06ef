package dev.trueshape.jackson.internal.hiding;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.trueshape.KeyedComponent;
import dev.trueshape.jackson.internal.Records;
import dev.trueshape.jackson.internal.text.ObjectText;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * A component of a validated record, as its validator and as a mapper see it.
 *
 * @param keyed where it stands in the data, or null if the record is no object
 * @param property Jackson's property, or null if Jackson has none for it
 * @param names every name by which a list of names may mean it
 * @param views the views that show it, or null if all do
 */
record MappedComponent(
    RecordComponent component,
    @Nullable KeyedComponent keyed,
    @Nullable BeanPropertyDefinition property,
    Set<String> names,
    @Nullable List<Class<?>> views) {

  static List<MappedComponent> allOf(BeanDescription record, MapperConfig<?> config) {
    Class<?> type = record.getBeanClass();
    Map<String, KeyedComponent> keyed = new HashMap<>();
    Records.keysOf(type).forEach(each -> keyed.put(each.component().getName(), each));
    Map<String, BeanPropertyDefinition> properties = new HashMap<>();
    record.findProperties().forEach(each -> properties.put(each.getInternalName(), each));

    // An envelope, a tuple or a brand that names no view shows what it holds in all of them.

    boolean showsByDefault =
        config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION)
            || (namesNoView(record) && (keyed.isEmpty() || type.getTypeParameters().length > 0));

    List<MappedComponent> all = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      KeyedComponent key = keyed.get(component.getName());
      BeanPropertyDefinition property = properties.get(component.getName());
      Set<String> names = new HashSet<>(key == null || key.flattened() ? List.of() : key.keys());
      names.add(component.getName());
      if (property != null) {
        names.add(property.getName());
      }
      List<Class<?>> views = viewsOf(property, record);
      MappedComponent mapped =
          new MappedComponent(
              component, key, property, names, views.isEmpty() && showsByDefault ? null : views);
      all.addAll(key != null && key.flattened() ? mapped.byKey(key) : List.of(mapped));
    }
    return all;
  }

  /**
   * Returns the properties that a record's methods derive. Any component stands in for one, of
   * which only the record is asked. A mapper's naming strategy may spell its key otherwise than we
   * do.
   */
  static List<MappedComponent> derivedOf(BeanDescription record, MapperConfig<?> config) {
    RecordComponent[] components = record.getBeanClass().getRecordComponents();
    List<MappedComponent> all = new ArrayList<>();
    for (List<String> path :
        components.length == 0
            ? List.<List<String>>of()
            : Records.derivedKeysOf(record.getBeanClass())) {
      String key = path.get(path.size() - 1);
      BeanPropertyDefinition property =
          record.findProperties().stream()
              .filter(each -> lettersOf(each.getName()).equals(lettersOf(key)))
              .min(Comparator.comparing(each -> !each.getName().equals(key)))
              .orElse(null);
      Set<String> names =
          new HashSet<>(
              property == null
                  ? List.of(key)
                  : List.of(key, property.getName(), property.getInternalName()));
      List<Class<?>> views = viewsOf(property, record);
      boolean showsByDefault =
          config.isEnabled(MapperFeature.DEFAULT_VIEW_INCLUSION)
              || (record.getBeanClass().getTypeParameters().length > 0 && namesNoView(record));
      KeyedComponent keyed =
          new KeyedComponent(
              components[0], path.subList(0, path.size() - 1), List.of(key), false, false, true);
      all.add(
          new MappedComponent(
              components[0],
              keyed,
              property,
              names,
              views.isEmpty() && showsByDefault ? null : views));
    }
    return all;
  }

  private static String lettersOf(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  private static boolean namesNoView(BeanDescription record) {
    return record.findProperties().stream().allMatch(each -> viewsOf(each, record).isEmpty());
  }

  /** A list of names may mean a flattened component as a whole, or one of its keys. */
  private List<MappedComponent> byKey(KeyedComponent whole) {
    List<MappedComponent> members = new ArrayList<>();
    for (List<String> keys : Records.keysWithin(whole)) {
      Set<String> own = new HashSet<>(names);
      own.addAll(keys);
      KeyedComponent member =
          new KeyedComponent(component, whole.parents(), keys, true, whole.read(), whole.written());
      members.add(new MappedComponent(component, member, property, own, views));
    }
    return members;
  }

  private static List<Class<?>> viewsOf(
      @Nullable BeanPropertyDefinition property, BeanDescription record) {
    Class<?>[] own =
        property == null || property.getPrimaryMember() == null ? null : property.findViews();
    Class<?>[] views = own != null ? own : record.findDefaultViews();
    return views == null ? List.of() : List.of(views);
  }

  /** Returns whether the active view, or the property that holds the record, hides this. */
  boolean isHiddenBy(@Nullable Class<?> activeView, NameFilter filter) {
    return filter.hides(names)
        || (activeView != null
            && views != null
            && views.stream().noneMatch(view -> view.isAssignableFrom(activeView)));
  }

  /** Returns whether Jackson fills this with unknown keys, as it does even if it is ignored. */
  boolean takesOtherKeys() {
    try {
      return component
          .getDeclaringRecord()
          .getDeclaredField(component.getName())
          .isAnnotationPresent(JsonAnySetter.class);
    } catch (NoSuchFieldException e) {
      throw new LinkageError(toString(), e);
    }
  }

  boolean isFlattened() {
    return keyed != null && keyed.flattened();
  }

  /** Returns the path to each of its keys. There is none if it cannot be left out of the data. */
  List<List<String>> paths() {
    return keyed == null
        ? List.of()
        : keyed.keys().stream().map(key -> ObjectText.append(keyed.parents(), key)).toList();
  }

  @Override
  public String toString() {
    return component.getDeclaringRecord().getName() + "." + component.getName();
  }
}
