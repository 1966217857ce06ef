package dev.trueshape.jackson.internal.hiding;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import dev.trueshape.jackson.internal.Dialect;
import dev.trueshape.jackson.internal.Records;
import dev.trueshape.jackson.internal.text.ObjectText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;

/**
 * The keys of a validated type that a mapper would not read, though its validator does. They are
 * dropped from the data, so that a client cannot set what Jackson would not have let it set.
 */
public final class UnreadKeys {
  private final JavaType type;
  private final boolean wrapped;

  /** The components of the record itself, or of each variant. */
  private final List<ReadComponent> own = new ArrayList<>();

  /** Those of the validated records within them, whose keys are beyond reach. */
  private final List<ReadComponent> nested = new ArrayList<>();

  /** A component that its validator reads. */
  private record ReadComponent(MappedComponent mapped, boolean ignored) {
    boolean isHiddenBy(@Nullable Class<?> view, NameFilter filter) {
      return ignored || mapped.isHiddenBy(view, filter);
    }
  }

  /** Asks a mapper about a validated type, and all that it holds but for its type arguments. */
  public UnreadKeys(JavaType type, DeserializationContext context) {
    this.type = type;
    this.wrapped = Records.isWrapped(type.getRawClass());
    List<Class<?>> records = Records.of(type.getRawClass());
    records.forEach(record -> own.addAll(readablesOf(record, context)));
    Records.within(records).forEach(record -> nested.addAll(readablesOf(record, context)));
  }

  private static List<ReadComponent> readablesOf(Class<?> record, DeserializationContext context) {
    DeserializationConfig config = context.getConfig();
    BeanDescription bean = Dialect.describeForReading(context, context.constructType(record));
    List<MappedComponent> components = MappedComponent.allOf(bean, config);
    JsonIgnoreProperties.Value ignorals =
        config.getDefaultPropertyIgnorals(record, bean.getClassInfo());
    JsonIncludeProperties.Value inclusions =
        config.getDefaultPropertyInclusions(record, bean.getClassInfo());
    Set<String> ignored = new HashSet<>(bean.getIgnoredPropertyNames());
    ignored.addAll(ignorals == null ? Set.of() : ignorals.findIgnoredForDeserialization());
    NameFilter filter =
        new NameFilter(ignored, inclusions == null ? null : inclusions.getIncluded());

    List<ReadComponent> readables = new ArrayList<>();
    for (MappedComponent each : components) {
      if (each.keyed() == null || each.keyed().read()) {
        boolean ignoredType = Dialect.isIgnoredType(context, each.component().getType());
        readables.add(
            new ReadComponent(
                each, ignoredType || (!each.takesOtherKeys() && filter.hides(each.names()))));
      }
    }
    return readables;
  }

  /** Returns whether there is nothing to drop. */
  public boolean isEmpty(@Nullable Class<?> view, NameFilter filter) {
    return firstHidden(own, view, filter) == null
        && firstHidden(nested, view, NameFilter.NONE) == null;
  }

  private static @Nullable ReadComponent firstHidden(
      List<ReadComponent> all, @Nullable Class<?> view, NameFilter filter) {
    for (ReadComponent each : all) {
      if (each.isHiddenBy(view, filter)) {
        return each;
      }
    }
    return null;
  }

  /** Returns a value's JSON text without the keys, or fails if one of them cannot be dropped. */
  public byte[] dropFrom(byte[] json, NameFilter filter, DeserializationContext context)
      throws JacksonException {
    Class<?> view = context.getActiveView();
    if (filter.isEmpty() && isEmpty(view, filter)) {
      return json;
    }
    ReadComponent deep = firstHidden(nested, view, NameFilter.NONE);
    if (deep != null) {
      return refuse(deep, "it is inside another validated type", context);
    }
    Set<List<String>> paths = new HashSet<>();
    for (ReadComponent each : own) {
      if (each.isHiddenBy(view, filter)) {
        if (each.mapped.paths().isEmpty()) {
          return refuse(each, "it has no key to leave out", context);
        }
        paths.addAll(pathsOf(each));
      }
    }
    for (ReadComponent each : own) {
      if (!each.isHiddenBy(view, filter) && !Collections.disjoint(paths, pathsOf(each))) {
        return refuse(each, "that is so for its key in only some variants", context);
      }
    }
    filter.ignored().forEach(key -> paths.add(List.of(key))); // A rest would take them.
    int depth = paths.stream().mapToInt(List::size).max().orElse(0);
    return ObjectText.rename(
        json, depth, path -> paths.contains(underAnyTag(path)) ? null : path.get(path.size() - 1));
  }

  private List<List<String>> pathsOf(ReadComponent component) {
    return component.mapped.paths().stream().map(this::underAnyTag).toList();
  }

  /** A wrapped variant may come under any of its tags, and a fallback under any key at all. */
  private List<String> underAnyTag(List<String> path) {
    return wrapped && path.size() > 1 ? List.of("", path.get(1)) : path;
  }

  private byte[] refuse(ReadComponent component, String reason, DeserializationContext context)
      throws JacksonException {
    return context.reportBadDefinition(
        type,
        "The mapper's view, mix-ins or ignored names keep "
            + component.mapped
            + " from being read, which Trueshape cannot honour, as "
            + reason
            + ". Mark it @Key(read = false), or read a record that lacks it.");
  }
}
