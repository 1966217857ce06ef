package dev.trueshape.processor.read.context;

import com.palantir.javapoet.TypeName;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Tag;
import dev.trueshape.processor.model.declaration.AdjacentTagging;
import dev.trueshape.processor.model.declaration.InternalTagging;
import dev.trueshape.processor.model.declaration.TagChoice;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.declaration.WrappedTagging;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Works out the tags in a type's data, from its own {@code @Tag} and those of its unions. */
public final class TagResolver {
  private static final String DEFAULT_KEY = "type";
  private static final Map<String, Kind> KINDS =
      Map.of("java.lang.String", Kind.STRING, "int", Kind.NUMBER, "boolean", Kind.BOOLEAN);

  private final UnionHierarchy hierarchy;

  TagResolver(UnionHierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  public Optional<AnnotationUse> annotationOf(TypeElement type) {
    return hierarchy.find(type, Tag.class);
  }

  /** Returns the unions whose key holds the tag that chooses a type, or one of its variants. */
  public List<TypeElement> owners(TypeElement type) {
    return hierarchy.parents(type).stream()
        .filter(parent -> !hierarchy.isUntagged(parent))
        .flatMap(parent -> sharesKey(parent) ? owners(parent).stream() : Stream.of(parent))
        .distinct()
        .toList();
  }

  /**
   * Returns whether a sub-interface has no key of its own, and only groups its parent's variants.
   */
  public boolean sharesKey(TypeElement union) {
    List<TypeElement> owners = owners(union);
    return !owners.isEmpty()
        && !hierarchy.isUntagged(union)
        && annotationOf(union)
            .filter(annotation -> annotation.states("key"))
            .filter(annotation -> !annotation.text("key").equals(stated(owners.get(0)).key()))
            .isEmpty();
  }

  /** Returns where a union keeps the tag that tells its variants apart. */
  public Tagging tagging(TypeElement union) {
    return stated(sharesKey(union) ? owners(union).get(0) : union);
  }

  public Tagging stated(TypeElement type) {
    return annotationOf(type)
        .map(TagResolver::taggingOf)
        .orElse(new InternalTagging(DEFAULT_KEY, Kind.STRING));
  }

  private static Tagging taggingOf(AnnotationUse tag) {
    if (tag.flag("wrapped")) {
      return new WrappedTagging();
    }
    Kind kind = kindOf(tag).orElse(Kind.STRING);
    return tag.text("content").isEmpty()
        ? new InternalTagging(tag.text("key"), kind)
        : new AdjacentTagging(tag.text("key"), tag.text("content"), kind);
  }

  public static Optional<Kind> kindOf(AnnotationUse tag) {
    return Optional.ofNullable(KINDS.get(TypeName.get(tag.classValue("type")).toString()));
  }

  public List<TypeElement> variants(TypeElement union) {
    return hierarchy.variants(union, this::sharesKey);
  }

  /** Returns the tags that a type has wherever it appears, outermost first. */
  public List<TagLayer> layers(TypeElement type) {
    List<TypeElement> owners = owners(type);
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    if (owners.isEmpty()) {
      List<TagLayer> layers =
          new ArrayList<>(layersOfUntaggedParents(type).stream().findFirst().orElse(List.of()));
      if (isRecord && annotationOf(type).isPresent()) {
        layers.add(new TagLayer(stated(type), choice(type, stated(type)), List.of()));
      }
      return layers;
    }
    List<TagLayer> layers = new ArrayList<>(layers(owners.get(0)));
    if (isRecord || !sharesKey(type)) {
      Tagging tagging = stated(owners.get(0));
      TagChoice choice = choice(type, tagging);
      List<Object> foreign = choice.fallback() ? foreignTags(type, List.of(type)) : List.of();
      layers.add(new TagLayer(tagging, choice, foreign));
    }
    return layers;
  }

  /** Returns the tags of each untagged parent that a tagged union has given some. */
  public List<List<TagLayer>> layersOfUntaggedParents(TypeElement type) {
    return hierarchy.parents(type).stream()
        .filter(hierarchy::isUntagged)
        .map(this::layers)
        .filter(layers -> !layers.isEmpty())
        .toList();
  }

  /** Returns the tags under the key that chooses a type, but for those of the given variants. */
  public List<Object> foreignTags(TypeElement type, List<TypeElement> own) {
    return owners(type).stream()
        .flatMap(
            owner ->
                variants(owner).stream()
                    .filter(variant -> !own.contains(variant))
                    .flatMap(variant -> choice(variant, stated(owner)).tags().stream()))
        .distinct()
        .toList();
  }

  /** Returns when a tag chooses a variant. A tag that is not of the union's type is left out. */
  public TagChoice choice(TypeElement variant, Tagging tagging) {
    Optional<AnnotationUse> annotation = annotationOf(variant);
    List<String> stated = annotation.map(tag -> tag.list("value", String.class)).orElse(List.of());
    List<String> texts = stated.isEmpty() ? List.of(variant.getSimpleName().toString()) : stated;
    return new TagChoice(
        texts.stream().flatMap(text -> parse(text, tagging.kind()).stream()).distinct().toList(),
        !stated.isEmpty(),
        annotation.filter(tag -> tag.flag("implied")).isPresent(),
        annotation.filter(tag -> tag.flag("fallback")).isPresent(),
        tagging instanceof WrappedTagging
            && variant.getKind() == ElementKind.RECORD
            && variant.getRecordComponents().isEmpty());
  }

  public static Optional<Object> parse(String text, Kind kind) {
    if (kind == Kind.STRING) {
      return Optional.of(text);
    }
    Validator<?> reader = kind == Kind.NUMBER ? Validators.int32() : Validators.bool();
    return reader.validateJson(text).toOptional().map(tag -> tag);
  }
}
