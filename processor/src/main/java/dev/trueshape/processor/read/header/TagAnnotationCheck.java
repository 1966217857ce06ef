package dev.trueshape.processor.read.header;

import dev.trueshape.annotations.Untagged;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.TagChoice;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.declaration.WrappedTagging;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.read.context.TagResolver;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Sites;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reports a {@code @Tag} that says something its place has no use for, or that cannot be so. */
final class TagAnnotationCheck {
  private final TypeContext context;
  private final TypeElement type;
  private final Site site;
  private final TagResolver tags;

  private TagAnnotationCheck(TypeContext context) {
    this.context = context;
    this.type = context.owner;
    this.site = Sites.of(type);
    this.tags = context.round.tags;
  }

  static void check(TypeContext context) {
    new TagAnnotationCheck(context).check();
  }

  private void check() {
    List<TypeElement> owners = tags.owners(type);
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    boolean ownsKey = isRecord ? owners.isEmpty() : !tags.sharesKey(type);
    boolean untagged = context.round.hierarchy.isUntagged(type);
    Optional<AnnotationUse> annotation = tags.annotationOf(type);
    owners.forEach(owner -> checkAgreement(owners.get(0), owner));
    if (!owners.isEmpty() && !isRecord) {
      checkNesting(owners.get(0), ownsKey);
    }
    checkUntaggedParents(ownsKey && !untagged && (annotation.isPresent() || !isRecord));
    if (ownsKey && !untagged) {
      annotation.ifPresent(this::checkWrapped);
      annotation
          .filter(tag -> TagResolver.kindOf(tag).isEmpty())
          .ifPresent(tag -> context.report(Catalogue.BAD_TAG_TYPE, site, tag.classValue("type")));
    } else {
      annotation.ifPresent(tag -> checkRestated(tag, owners.get(0)));
    }
    boolean isVariant =
        isRecord ? !owners.isEmpty() || annotation.isPresent() : !owners.isEmpty() && ownsKey;
    if (isVariant) {
      checkValues(annotation, tags.stated(owners.isEmpty() ? type : owners.get(0)));
    } else {
      annotation.ifPresent(this::checkHasNoValues);
    }
  }

  private void checkAgreement(TypeElement first, TypeElement other) {
    if (!tags.stated(first).equals(tags.stated(other))
        || !tags.layers(first).equals(tags.layers(other))) {
      reportConflict(first, other, "tag key, content or type");
    }
  }

  private void checkNesting(TypeElement owner, boolean ownsKey) {
    String parent = Sites.of(owner).label();
    Tagging tagging = tags.stated(owner);
    boolean untagged = context.round.hierarchy.is(type, Untagged.class);
    if (untagged && tags.annotationOf(type).isEmpty()) {
      context.report(
          Catalogue.BAD_NESTING,
          site,
          "it is @Untagged within the tagged union " + parent + ", and has no @Tag of its own");
    } else if (ownsKey && tagging.carriesAnyForm()) {
      context.report(
          Catalogue.BAD_NESTING,
          site,
          (untagged ? "it is @Untagged" : "it has a key of its own")
              + ", but "
              + parent
              + (tagging instanceof WrappedTagging ? " is wrapped" : " has content"));
    } else if (ownsKey && tags.stated(type) instanceof WrappedTagging && !untagged) {
      reportConflict(owner, type, "tag key, content or type");
    }
  }

  /** An untagged union within a tagged one hands its tag to all its variants. */
  private void checkUntaggedParents(boolean hasOwnTagging) {
    List<TagLayer> own = tags.layers(type);
    for (List<TagLayer> handed : tags.layersOfUntaggedParents(type)) {
      Tagging tagging = tags.stated(type);
      if (own.size() < handed.size() || !own.subList(0, handed.size()).equals(handed)) {
        List<TypeElement> parents = context.round.hierarchy.parents(type);
        reportConflict(parents.get(0), parents.get(parents.size() - 1), "tag");
      } else if (hasOwnTagging && tagging instanceof WrappedTagging) {
        context.report(
            Catalogue.BAD_NESTING,
            site,
            "it is wrapped, but stands beside the tag of another union");
      } else if (hasOwnTagging && type.getKind() == ElementKind.RECORD) {
        handed.stream()
            .map(TagLayer::key)
            .filter(key -> key.equals(tagging.key()) || tagging.content().equals(Optional.of(key)))
            .forEach(key -> context.report(Catalogue.TAG_KEY_CLASH, site, key));
      }
    }
  }

  private void checkWrapped(AnnotationUse tag) {
    Stream.of("key", "content", "type")
        .filter(name -> tag.flag("wrapped") && tag.states(name))
        .forEach(
            name ->
                context.report(
                    Catalogue.CONFLICTING_FORMS, site, "@Tag(wrapped)", "@Tag(" + name + ")"));
  }

  /** A variant may repeat what its union says, but not contradict it. */
  private void checkRestated(AnnotationUse tag, TypeElement owner) {
    Tagging own = tags.stated(type);
    Tagging inherited = tags.stated(owner);
    if ((tag.states("key") && !own.key().equals(inherited.key()))
        || (tag.states("content") && !own.content().equals(inherited.content()))
        || (tag.states("wrapped") && tag.flag("wrapped") != inherited instanceof WrappedTagging)
        || (tag.states("type") && own.kind() != inherited.kind())) {
      reportConflict(owner, type, "tag key, content or type");
    }
  }

  private void checkValues(Optional<AnnotationUse> annotation, Tagging tagging) {
    TagChoice choice = tags.choice(type, tagging);
    List<String> texts = annotation.map(tag -> tag.list("value", String.class)).orElse(List.of());
    // A variant that is implied, or that carries whatever tag it was read with, needs none.
    if (texts.isEmpty() && !choice.implied() && !(choice.fallback() && receives(tagging.key()))) {
      texts = List.of(type.getSimpleName().toString());
    }
    if (choice.implied() && tagging instanceof WrappedTagging) {
      context.report(
          Catalogue.NO_EFFECT,
          site,
          "@Tag(implied)",
          "in a wrapped union, whose data needs its tag to stand under");
    }
    String expected = tagging.kind() == Kind.NUMBER ? "int" : "boolean";
    texts.stream()
        .filter(text -> TagResolver.parse(text, tagging.kind()).isEmpty())
        .forEach(text -> context.report(Catalogue.BAD_TAG, site, text, expected));
  }

  private boolean receives(String key) {
    return context.round.componentsOf(type).stream()
        .map(component -> context.round.names.of(component, type))
        .anyMatch(names -> names.main().equals(key));
  }

  private void checkHasNoValues(AnnotationUse tag) {
    List<String> values = tag.list("value", String.class);
    if (!values.isEmpty()) {
      context.report(Catalogue.TAG_VALUE_ON_UNION, site, values.get(0));
    }
    Stream.of("implied", "fallback")
        .filter(tag::flag)
        .forEach(
            name -> context.report(Catalogue.NO_EFFECT, site, "@Tag(" + name + ")", "on a union"));
  }

  private void reportConflict(TypeElement first, TypeElement second, String subject) {
    context.report(
        Catalogue.CONFLICTING_UNIONS,
        site,
        Sites.of(first).label(),
        Sites.of(second).label(),
        subject);
  }
}
