package dev.trueshape.processor.read.element;

import dev.trueshape.processor.diagnostic.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeVariable;

/**
 * All that the source says about one record component. An annotation lands on the component, its
 * field, its accessor, its constructor parameter or its type, depending on its targets, and an
 * explicit accessor or constructor may have annotations of its own.
 *
 * @param annotations the declaration annotations from all those places, and from overridden methods
 * @param members the accessor and the methods it overrides
 */
public record ComponentSource(
    String name, TypeUse type, List<AnnotationUse> annotations, List<Element> members) {

  public static ComponentSource of(RecordComponentElement component, RecordMembers record) {
    String name = component.getSimpleName().toString();
    Site site = record.siteOf(component);
    List<TypeUse.View> views = new ArrayList<>();
    List<AnnotationUse> annotations = new ArrayList<>();
    for (Element declaration : List.of(site.element(), component)) {
      if (declaration.equals(component)
          || !hasLostArguments(TypeUse.of(declaration.asType(), site), component)) {
        views.add(new TypeUse.View(declaration.asType(), site));
      }
      annotations.addAll(AnnotationUse.on(declaration, site));
    }
    List<Element> members = new ArrayList<>();
    record
        .accessor(name)
        .ifPresent(
            accessor -> {
              members.add(accessor);
              views.add(new TypeUse.View(accessor.getReturnType(), site.shownAt(accessor)));
              annotations.addAll(annotationsOf(accessor, site));
            });
    record
        .parameter(name)
        .ifPresent(
            parameter -> {
              views.add(new TypeUse.View(parameter.asType(), site.shownAt(parameter)));
              annotations.addAll(annotationsOf(parameter, site));
            });
    for (ExecutableElement inherited : record.inherited(name)) {
      AnnotationUse.on(inherited, site).stream()
          .filter(annotation -> !annotation.simpleName().equals("Nullable"))
          .forEach(annotations::add);
    }
    return new ComponentSource(name, new TypeUse(views), annotations, members);
  }

  /**
   * ECJ gives the field of {@code @NotEmpty List<@Format(URL) String>} the type {@code List<E>}, as
   * of any annotated type within which an annotation names a constant. The component's is right.
   */
  private static boolean hasLostArguments(TypeUse use, RecordComponentElement component) {
    return use.type().getKind() == TypeKind.TYPEVAR
        ? !((TypeElement) Mirrors.enclosing(component))
            .getTypeParameters()
            .contains(((TypeVariable) use.type()).asElement())
        : use.parts().stream().anyMatch(part -> hasLostArguments(part, component));
  }

  /**
   * A member that the compiler supplied has no line. One is known to be explicit only by an
   * annotation that would have reached the field too, had it been written on the component.
   */
  private static List<AnnotationUse> annotationsOf(Element member, Site component) {
    return AnnotationUse.on(member, component).stream()
        .map(
            annotation ->
                targetsFields(annotation)
                    ? new AnnotationUse(annotation.mirror(), component.shownAt(member), Map.of())
                    : annotation)
        .toList();
  }

  private static boolean targetsFields(AnnotationUse annotation) {
    return annotation.targets().map(targets -> targets.contains("FIELD")).orElse(true);
  }

  public Site site() {
    return type.site();
  }

  /** Returns a copy with more annotations, after its own. */
  public ComponentSource with(List<AnnotationUse> more) {
    return new ComponentSource(
        name, type, Stream.concat(annotations.stream(), more.stream()).toList(), members);
  }
}
