package dev.trueshape.processor.read.context;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.UnresolvedException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Which types are validated, and how they stand to one another as unions and variants. */
public final class UnionHierarchy {
  static final List<Class<? extends Annotation>> MARKERS =
      List.of(Validated.class, Tag.class, Untagged.class, Tuple.class, Brand.class);

  private final Map<TypeElement, List<TypeElement>> parents = new HashMap<>();

  private final Map<TypeElement, List<AnnotationUse>> annotations = new HashMap<>();
  private final Function<TypeElement, List<AnnotationUse>> translator;

  /** Takes what gives those of our annotations that a type's foreign ones stand for. */
  UnionHierarchy(Function<TypeElement, List<AnnotationUse>> translator) {
    this.translator = translator;
  }

  /** Returns one of our annotations on a type, or else what a foreign one says in its place. */
  public Optional<AnnotationUse> find(TypeElement type, Class<? extends Annotation> annotation) {
    List<AnnotationUse> all = annotations.get(type);
    if (all == null) {
      all =
          Stream.concat(AnnotationUse.on(type).stream(), translator.apply(type).stream()).toList();
      annotations.put(type, all);
    }
    return AnnotationUse.find(all, annotation);
  }

  /** Returns whether {@link #find} finds it. */
  public boolean is(TypeElement type, Class<? extends Annotation> annotation) {
    return find(type, annotation).isPresent();
  }

  /** Returns whether a type asks for a validator, or is a variant of one that does. */
  public boolean isValidated(TypeElement type) {
    List<AnnotationUse> annotations = AnnotationUse.on(type);
    return MARKERS.stream()
            .flatMap(marker -> AnnotationUse.find(annotations, marker).stream())
            .anyMatch(marker -> !isNamingOfEnum(type, marker))
        || !parents(type).isEmpty()
        || PackageSettings.covers(type)
        || WrongImports.meantValidated(type).isPresent();
  }

  /** Returns whether an annotation only respells an enum, which has no validator of its own. */
  public static boolean isNamingOfEnum(TypeElement type, AnnotationUse annotation) {
    return type.getKind() == ElementKind.ENUM
        && annotation.is(Validated.class)
        && annotation.states("naming");
  }

  /** Returns the validated sealed interfaces that a type directly extends, by name. */
  public List<TypeElement> parents(TypeElement type) {
    List<TypeElement> known = parents.get(type);
    if (known == null) {
      parents.put(type, List.of()); // Cyclic inheritance is the compiler's to report.
      known =
          type.getInterfaces().stream()
              .filter(parent -> parent.getKind() == TypeKind.DECLARED)
              .map(Mirrors::elementOf)
              .filter(parent -> isSealedInterface(parent) && isValidated(parent))
              .sorted(byName())
              .toList();
      parents.put(type, known);
    }
    return known;
  }

  /** Returns the types that a union permits, by name, as compilers differ in their order. */
  public List<TypeElement> children(TypeElement union) {
    List<TypeElement> children = new ArrayList<>();
    for (TypeMirror child : union.getPermittedSubclasses()) {
      if (child.getKind() != TypeKind.DECLARED) {
        throw new UnresolvedException(null);
      }
      children.add(Mirrors.elementOf(child));
    }
    children.sort(byName());
    return children;
  }

  /**
   * Returns whether a union has variants, and each knows it. If not, the compiler has the better
   * words, which an error of ours would keep it from saying.
   */
  public boolean isWellFormed(TypeElement union) {
    List<TypeElement> children = children(union);
    return !children.isEmpty()
        && children.stream().allMatch(child -> parents(child).contains(union));
  }

  /** Returns a union's variants, with the variants of some sub-interfaces in their place. */
  public List<TypeElement> variants(TypeElement union, Predicate<TypeElement> opens) {
    return children(union).stream()
        .flatMap(
            child ->
                isSealedInterface(child) && opens.test(child)
                    ? variants(child, opens).stream()
                    : Stream.of(child))
        .distinct()
        .sorted(byName())
        .toList();
  }

  /** Returns whether a union is told apart by shape, by its own word or else by its parents'. */
  public boolean isUntagged(TypeElement union) {
    if (!isSealedInterface(union)) {
      return false;
    }
    List<TypeElement> above = parents(union);
    if (is(union, Tag.class)) {
      // Its tag is the one that chooses it within a tagged union.
      return is(union, Untagged.class) && !above.stream().allMatch(this::isUntagged);
    }
    return is(union, Untagged.class)
        || (!above.isEmpty() && above.stream().allMatch(this::isUntagged));
  }

  /**
   * Returns whether an untagged union is one only by another library's word, or by its parents'.
   */
  public boolean isDeduced(TypeElement union) {
    return find(union, Untagged.class)
        .map(AnnotationUse::isTranslated)
        .orElseGet(() -> parents(union).stream().anyMatch(this::isDeduced));
  }

  /** Returns whether an annotation stands on a type in its source. */
  public static boolean has(TypeElement type, Class<? extends Annotation> annotation) {
    return AnnotationUse.find(AnnotationUse.on(type), annotation).isPresent();
  }

  public static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  private static Comparator<TypeElement> byName() {
    return Comparator.comparing(type -> type.getQualifiedName().toString());
  }
}
