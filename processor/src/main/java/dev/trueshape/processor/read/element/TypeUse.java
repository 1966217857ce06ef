package dev.trueshape.processor.read.element;

import dev.trueshape.processor.diagnostic.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * One use of a type, as each declaration that repeats it has it: a component's field, its accessor
 * and its constructor parameter may each carry annotations of their own at any depth.
 */
public record TypeUse(List<View> views) {
  record View(TypeMirror type, Site site, boolean annotated) {
    View(TypeMirror type, Site site) {
      this(type, site, true);
    }
  }

  /** Returns a type whose annotations, at any depth, are passed over. */
  public static TypeUse bare(TypeMirror type, Site site) {
    return new TypeUse(List.of(new View(type, site, false)));
  }

  public static TypeUse of(TypeMirror type, Site site) {
    return new TypeUse(List.of(new View(type, site)));
  }

  public TypeMirror type() {
    return views.get(0).type;
  }

  public Site site() {
    return views.get(0).site;
  }

  /** Returns the annotations on the type itself. */
  public List<AnnotationUse> annotations() {
    return views.stream()
        .filter(View::annotated)
        .flatMap(view -> AnnotationUse.on(view.type, view.site).stream())
        .toList();
  }

  /** Returns the type's arguments, its element type, or its upper bound. */
  public List<TypeUse> parts() {
    return IntStream.range(0, partsOf(type()).size()).mapToObj(this::part).toList();
  }

  /** Returns all the parts, at any depth. */
  private Stream<TypeUse> descendants() {
    return parts().stream().flatMap(part -> Stream.concat(Stream.of(part), part.descendants()));
  }

  /** Returns the annotations on the parts, at any depth. */
  public List<AnnotationUse> annotationsWithin() {
    return descendants().flatMap(part -> part.annotations().stream()).toList();
  }

  /** Returns the annotations on the type and on its parts. */
  public List<AnnotationUse> allAnnotations() {
    return Stream.concat(annotations().stream(), annotationsWithin().stream()).toList();
  }

  /** Returns what an array of any dimension finally holds. */
  public TypeUse innermost() {
    return type().getKind() == TypeKind.ARRAY ? part(0).innermost() : this;
  }

  public TypeUse part(int index) {
    List<View> parts = new ArrayList<>();
    for (View view : views) {
      List<? extends TypeMirror> all = partsOf(view.type);
      if (index < all.size()) {
        parts.add(new View(all.get(index), view.site, view.annotated));
      }
    }
    return new TypeUse(parts);
  }

  private static List<? extends TypeMirror> partsOf(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> ((DeclaredType) type).getTypeArguments();
      case ARRAY -> List.of(((ArrayType) type).getComponentType());
      case WILDCARD -> Stream.ofNullable(((WildcardType) type).getExtendsBound()).toList();
      default -> List.of();
    };
  }
}
