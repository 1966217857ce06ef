package dev.trueshape.processor.read;

import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.processor.model.Choice;
import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.Tagging;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reports a {@code @Tag} that says something its place has no use for, or that cannot be so. */
final class TagUsage {
  private final Scope scope;
  private final TypeElement type;
  private final Site site;
  private final Tags tags;

  private TagUsage(Scope scope) {
    this.scope = scope;
    this.type = scope.owner;
    this.site = Sites.of(type);
    this.tags = scope.world.tags;
  }

  static void check(Scope scope) {
    new TagUsage(scope).check();
  }

  private void check() {
    List<TypeElement> owners = tags.owners(type);
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    boolean ownsKey = isRecord ? owners.isEmpty() : !tags.sharesKey(type);
    Optional<Note> note = Tags.noteOf(type);
    owners.forEach(owner -> checkAgreement(owners.get(0), owner));
    if (!owners.isEmpty() && !isRecord) {
      checkNesting(owners.get(0), ownsKey);
    }
    if (ownsKey) {
      note.filter(tag -> Tags.kindOf(tag).isEmpty())
          .ifPresent(tag -> scope.report(Catalogue.BAD_TAG_TYPE, site, tag.classValue("type")));
    } else {
      note.ifPresent(tag -> checkRestated(tag, owners.get(0)));
    }
    boolean isVariant =
        isRecord ? !owners.isEmpty() || note.isPresent() : !owners.isEmpty() && ownsKey;
    if (isVariant) {
      checkValues(note, Tags.stated(owners.isEmpty() ? type : owners.get(0)));
    } else {
      note.ifPresent(this::checkHasNoValues);
    }
  }

  private void checkAgreement(TypeElement first, TypeElement other) {
    if (!Tags.stated(first).equals(Tags.stated(other))
        || !tags.layers(first).equals(tags.layers(other))) {
      reportConflict(first, other, "tag key, content or type");
    }
  }

  private void checkNesting(TypeElement owner, boolean ownsKey) {
    String parent = Sites.of(owner).label();
    if (Hierarchy.has(type, Untagged.class)) {
      scope.report(
          Catalogue.BAD_NESTING, site, "it is @Untagged within the tagged union " + parent);
    } else if (ownsKey && Tags.stated(owner).content().isPresent()) {
      scope.report(
          Catalogue.BAD_NESTING, site, "it has a key of its own, but " + parent + " has content");
    }
  }

  /** A variant may repeat what its union says, but not contradict it. */
  private void checkRestated(Note tag, TypeElement owner) {
    Tagging own = Tags.stated(type);
    Tagging inherited = Tags.stated(owner);
    if ((tag.states("key") && !own.key().equals(inherited.key()))
        || (tag.states("content") && !own.content().equals(inherited.content()))
        || (tag.states("type") && own.kind() != inherited.kind())) {
      reportConflict(owner, type, "tag key, content or type");
    }
  }

  private void checkValues(Optional<Note> note, Tagging tagging) {
    Choice choice = Tags.choice(type, tagging);
    List<String> texts = note.map(tag -> tag.list("value", String.class)).orElse(List.of());
    // A variant that is implied, or that carries whatever tag it was read with, needs none.
    if (texts.isEmpty() && !choice.implied() && !(choice.fallback() && receives(tagging.key()))) {
      texts = List.of(type.getSimpleName().toString());
    }
    String expected = tagging.kind() == Kind.NUMBER ? "int" : "boolean";
    texts.stream()
        .filter(text -> Tags.parse(text, tagging.kind()).isEmpty())
        .forEach(text -> scope.report(Catalogue.BAD_TAG, site, text, expected));
  }

  private boolean receives(String key) {
    Naming naming = Settings.of(type, scope.world.hierarchy).naming();
    Members members = new Members(type, scope.world);
    return type.getRecordComponents().stream()
        .map(component -> KeyNames.of(ComponentSource.of(component, members), naming))
        .anyMatch(names -> names.main().equals(key));
  }

  private void checkHasNoValues(Note tag) {
    List<String> values = tag.list("value", String.class);
    if (!values.isEmpty()) {
      scope.report(Catalogue.TAG_VALUE_ON_UNION, site, values.get(0));
    }
    Stream.of("implied", "fallback")
        .filter(tag::flag)
        .forEach(
            name -> scope.report(Catalogue.NO_EFFECT, site, "@Tag(" + name + ")", "on a union"));
  }

  private void reportConflict(TypeElement first, TypeElement second, String subject) {
    scope.report(
        Catalogue.CONFLICTING_UNIONS,
        site,
        Sites.of(first).label(),
        Sites.of(second).label(),
        subject);
  }
}
