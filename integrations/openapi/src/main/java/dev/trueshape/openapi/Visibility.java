package dev.trueshape.openapi;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.KeyedComponent;
import io.swagger.v3.core.converter.AnnotatedType;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What Jackson hides of validated records where they are used.
 *
 * @param views the active views, if any
 * @param root the type of which a bean's property ignores some names
 * @param included null if all that is not ignored is included
 */
record Visibility(
    List<Class<?>> views, Class<?> root, Set<String> ignored, @Nullable Set<String> included) {
  static Visibility of(AnnotatedType asked, Class<?> root) {
    Set<String> ignored = new TreeSet<>();
    Set<String> included = null;
    for (Annotation each :
        Objects.requireNonNullElse(asked.getCtxAnnotations(), new Annotation[0])) {
      if (each instanceof JsonIgnoreProperties names
          && !names.allowGetters()
          && !names.allowSetters()) {
        Collections.addAll(ignored, names.value());
      } else if (each instanceof JsonIncludeProperties names) {
        included = new TreeSet<>(List.of(names.value()));
      }
    }
    JsonView view = asked.getJsonViewAnnotation();
    return new Visibility(
        view == null ? List.of() : List.of(view.value()), root, ignored, included);
  }

  /** Returns what a type's name gains, in swagger-core's own way for views. */
  String suffixOf(Class<?> type) {
    String suffix = "";
    if (root.isAssignableFrom(type)) {
      suffix = words("Without", ignored) + words("With", included == null ? Set.of() : included);
    }
    return views.isEmpty()
        ? suffix
        : views.stream()
            .map(Class::getSimpleName)
            .collect(Collectors.joining("-or-", suffix + "_", ""));
  }

  private static String words(String first, Set<String> names) {
    return names.isEmpty()
        ? ""
        : names.stream().map(SchemaNames::capitalized).collect(Collectors.joining("", first, ""));
  }

  boolean hides(KeyedComponent keyed) {
    Set<String> names = new HashSet<>(keyed.keys());
    names.add(keyed.component().getName());
    JsonView own = viewOf(keyed.component());
    boolean listed =
        root.isAssignableFrom(keyed.component().getDeclaringRecord())
            && (!Collections.disjoint(ignored, names)
                || (included != null && Collections.disjoint(included, names)));
    return listed
        || (own != null
            && !views.isEmpty()
            && Arrays.stream(own.value())
                .noneMatch(shown -> views.stream().anyMatch(shown::isAssignableFrom)));
  }

  /** Returns whether it is up to a mapper's default to show a component. An envelope always is. */
  boolean mayHide(RecordComponent component) {
    return !views.isEmpty()
        && viewOf(component) == null
        && component.getDeclaringRecord().getTypeParameters().length == 0;
  }

  private static @Nullable JsonView viewOf(RecordComponent component) {
    JsonView own = Decorations.annotationOf(component, JsonView.class);
    return own != null ? own : component.getDeclaringRecord().getAnnotation(JsonView.class);
  }
}
