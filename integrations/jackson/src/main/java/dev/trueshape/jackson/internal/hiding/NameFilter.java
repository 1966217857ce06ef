package dev.trueshape.jackson.internal.hiding;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import java.util.Collections;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;

/**
 * What {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties} hide.
 *
 * @param included null if all that is not ignored is included
 */
public record NameFilter(Set<String> ignored, @Nullable Set<String> included) {
  /** Hides nothing. */
  public static final NameFilter NONE = new NameFilter(Set.of(), null);

  /** Returns what a bean's property hides of its value when that is read. */
  public static NameFilter forReading(@Nullable BeanProperty property) {
    return of(property, JsonIgnoreProperties.Value::findIgnoredForDeserialization);
  }

  /** Returns what a bean's property hides of its value when that is written. */
  public static NameFilter forWriting(@Nullable BeanProperty property) {
    return of(property, JsonIgnoreProperties.Value::findIgnoredForSerialization);
  }

  private static NameFilter of(
      @Nullable BeanProperty property, Function<JsonIgnoreProperties.Value, Set<String>> ignored) {
    return property == null
        ? NONE
        : new NameFilter(
            ignored.apply(
                JsonIgnoreProperties.Value.from(
                    property.getAnnotation(JsonIgnoreProperties.class))),
            JsonIncludeProperties.Value.from(property.getAnnotation(JsonIncludeProperties.class))
                .getIncluded());
  }

  /** Returns whether it hides nothing. */
  public boolean isEmpty() {
    return ignored.isEmpty() && included == null;
  }

  /** Returns whether it hides what goes by some names. */
  boolean hides(Set<String> names) {
    return (!ignored.isEmpty() && !Collections.disjoint(ignored, names))
        || (included != null && Collections.disjoint(included, names));
  }
}
