package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The order in which Jackson writes a record's properties. */
final class JacksonOrder {
  private JacksonOrder() {}

  /**
   * Puts first what is listed by either of its names, then what has an index, and then the others.
   *
   * @param indexes the {@code index} of each {@code @JsonProperty} that has one, by Java name
   * @param mayBeSorted whether {@code alphabetic} counts. Jackson 3 leaves components as they are
   *     declared, on which the positions of a tuple depend.
   */
  static List<Component> of(
      List<Component> components,
      List<AnnotationUse> onType,
      Map<String, Integer> indexes,
      boolean mayBeSorted) {
    Optional<AnnotationUse> order = AnnotationUse.find(onType, Jackson.PROPERTY_ORDER);
    List<String> listed =
        order
            .or(
                () ->
                    AnnotationUse.find(onType, Jackson.INCLUDE_PROPERTIES)
                        .filter(list -> list.states("order") && list.text("order").equals("TRUE")))
            .map(JacksonHiding::namesIn)
            .orElse(List.of());
    boolean alphabetic = mayBeSorted && order.filter(each -> each.flag("alphabetic")).isPresent();
    return components.stream()
        .sorted(
            Comparator.<Component>comparingInt(each -> placeIn(listed, each))
                .thenComparing(each -> indexes.getOrDefault(each.name(), Integer.MAX_VALUE))
                .thenComparing(Component::rest)
                .thenComparing(each -> alphabetic || each.isDerived() ? each.names().main() : ""))
        .toList();
  }

  private static int placeIn(List<String> listed, Component component) {
    int place =
        listed.contains(component.names().main())
            ? listed.indexOf(component.names().main())
            : listed.indexOf(component.name());
    return place < 0 ? listed.size() : place;
  }
}
