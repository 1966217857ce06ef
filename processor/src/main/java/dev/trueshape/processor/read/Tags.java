package dev.trueshape.processor.read;

import com.palantir.javapoet.TypeName;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Tag;
import dev.trueshape.processor.model.Choice;
import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.TagLayer;
import dev.trueshape.processor.model.Tagging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Works out the tags in a type's data, from its own {@code @Tag} and those of its unions. */
final class Tags {
  private static final String DEFAULT_KEY = "type";
  private static final Map<String, Kind> KINDS =
      Map.of("java.lang.String", Kind.STRING, "int", Kind.NUMBER, "boolean", Kind.BOOLEAN);

  private final Hierarchy hierarchy;

  Tags(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  static Optional<Note> noteOf(TypeElement type) {
    return Note.find(Note.on(type), Tag.class);
  }

  /** Returns the unions whose key holds the tag that chooses a type, or one of its variants. */
  List<TypeElement> owners(TypeElement type) {
    return hierarchy.parents(type).stream()
        .filter(parent -> !hierarchy.isUntagged(parent))
        .flatMap(parent -> sharesKey(parent) ? owners(parent).stream() : Stream.of(parent))
        .distinct()
        .toList();
  }

  /**
   * Returns whether a sub-interface has no key of its own, and only groups its parent's variants.
   */
  boolean sharesKey(TypeElement union) {
    List<TypeElement> owners = owners(union);
    return !owners.isEmpty()
        && noteOf(union)
            .filter(note -> note.states("key"))
            .filter(note -> !note.text("key").equals(stated(owners.get(0)).key()))
            .isEmpty();
  }

  /** Returns where a union keeps the tag that tells its variants apart. */
  Tagging tagging(TypeElement union) {
    return stated(sharesKey(union) ? owners(union).get(0) : union);
  }

  static Tagging stated(TypeElement type) {
    return noteOf(type)
        .map(
            note ->
                new Tagging(
                    note.text("key"),
                    Optional.of(note.text("content")).filter(key -> !key.isEmpty()),
                    kindOf(note).orElse(Kind.STRING)))
        .orElse(new Tagging(DEFAULT_KEY, Optional.empty(), Kind.STRING));
  }

  static Optional<Kind> kindOf(Note tag) {
    return Optional.ofNullable(KINDS.get(TypeName.get(tag.classValue("type")).toString()));
  }

  List<TypeElement> variants(TypeElement union) {
    return hierarchy.variants(union, this::sharesKey);
  }

  /** Returns the tags that a type has wherever it appears, outermost first. */
  List<TagLayer> layers(TypeElement type) {
    List<TypeElement> owners = owners(type);
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    if (owners.isEmpty()) {
      return isRecord && noteOf(type).isPresent()
          ? List.of(new TagLayer(stated(type), choice(type, stated(type)), List.of()))
          : List.of();
    }
    List<TagLayer> layers = new ArrayList<>(layers(owners.get(0)));
    if (isRecord || !sharesKey(type)) {
      Tagging tagging = stated(owners.get(0));
      Choice choice = choice(type, tagging);
      List<Object> foreign = choice.fallback() ? foreignTags(type, List.of(type)) : List.of();
      layers.add(new TagLayer(tagging, choice, foreign));
    }
    return layers;
  }

  /** Returns the tags under the key that chooses a type, but for those of the given variants. */
  List<Object> foreignTags(TypeElement type, List<TypeElement> own) {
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
  static Choice choice(TypeElement variant, Tagging tagging) {
    Optional<Note> note = noteOf(variant);
    List<String> stated = note.map(tag -> tag.list("value", String.class)).orElse(List.of());
    List<String> texts = stated.isEmpty() ? List.of(variant.getSimpleName().toString()) : stated;
    return new Choice(
        texts.stream().flatMap(text -> parse(text, tagging.kind()).stream()).distinct().toList(),
        !stated.isEmpty(),
        note.filter(tag -> tag.flag("implied")).isPresent(),
        note.filter(tag -> tag.flag("fallback")).isPresent());
  }

  static Optional<Object> parse(String text, Kind kind) {
    if (kind == Kind.STRING) {
      return Optional.of(text);
    }
    Validator<?> reader = kind == Kind.NUMBER ? Validators.int32() : Validators.bool();
    return reader.validateJson(text).toOptional().map(tag -> tag);
  }
}
