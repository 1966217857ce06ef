package dev.trueshape.processor.read;

import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.model.Choice;
import dev.trueshape.processor.model.TagLayer;
import dev.trueshape.processor.model.Tagging;
import dev.trueshape.processor.problem.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The attributes of {@code @Validated} that a variant inherits unless it states them. */
record Settings(boolean rejectsUnknown, Naming naming, boolean nullableByDefault) {
  private static final Map<String, Object> DEFAULTS =
      new TreeMap<>(
          Map.of(
              "unknownKeys", UnknownKeys.IGNORE.name(),
              "naming", Naming.AS_WRITTEN.name(),
              "nullableByDefault", false));

  static Settings of(TypeElement type, Hierarchy hierarchy) {
    return new Settings(
        value(type, "unknownKeys", hierarchy).equals(UnknownKeys.REJECT.name()),
        Naming.valueOf((String) value(type, "naming", hierarchy)),
        (Boolean) value(type, "nullableByDefault", hierarchy));
  }

  /** Reports each setting that two of a type's unions state differently, and it does not settle. */
  static void checkAgreement(Scope scope) {
    for (String attribute : DEFAULTS.keySet()) {
      List<Note> sources = sources(scope.owner, attribute, scope.world.hierarchy);
      for (Note other : sources) {
        Note first = sources.get(0);
        if (!other.value(attribute).equals(first.value(attribute))) {
          scope.report(
              Catalogue.CONFLICTING_UNIONS,
              Sites.of(scope.owner),
              first.site().label(),
              other.site().label(),
              attribute);
        }
      }
    }
  }

  private static Object value(TypeElement type, String attribute, Hierarchy hierarchy) {
    List<Note> sources = sources(type, attribute, hierarchy);
    return sources.isEmpty()
        ? Objects.requireNonNull(DEFAULTS.get(attribute))
        : sources.get(0).value(attribute);
  }

  /** Returns the nearest annotations, along each line of unions, that state an attribute. */
  private static List<Note> sources(TypeElement type, String attribute, Hierarchy hierarchy) {
    return Note.find(Note.on(type), Validated.class)
        .filter(note -> note.states(attribute))
        .map(List::of)
        .orElseGet(
            () ->
                hierarchy.parents(type).stream()
                    .flatMap(parent -> sources(parent, attribute, hierarchy).stream())
                    .toList());
  }

  /** Returns a digest of all that a variant takes from its unions; empty for any other type. */
  static String digest(TypeElement type, World world) {
    if (world.hierarchy.parents(type).isEmpty()) {
      return "";
    }
    Settings settings = of(type, world.hierarchy);
    List<Object> facts = new ArrayList<>();
    facts.add(List.of(settings.rejectsUnknown, settings.naming, settings.nullableByDefault));
    for (TagLayer layer : world.tags.layers(type)) {
      Tagging tagging = layer.tagging();
      Choice choice = layer.choice();
      facts.add(List.of(tagging.key(), tagging.content().orElse(""), tagging.kind()));
      facts.add(List.of(choice.tags(), choice.implied(), choice.fallback(), layer.foreignTags()));
    }
    facts.addAll(constraintsOfUnions(type, world));
    return Integer.toHexString(facts.toString().hashCode());
  }

  /** Returns what a type's unions ask of its components, and what they hide of them. */
  private static Set<String> constraintsOfUnions(TypeElement type, World world) {
    Set<String> constraints = new TreeSet<>();
    for (TypeElement union : world.hierarchy.parents(type)) {
      constraints.addAll(constraintsOfUnions(union, world));
      JacksonHiding.among(Note.on(union))
          .forEach(note -> constraints.add(note.name() + note.values()));
      MarkReader marks = new MarkReader(new Scope(world, union));
      for (ExecutableElement method : ElementFilter.methodsIn(union.getEnclosedElements())) {
        List<Note> notes =
            Note.on(method, Sites.of(union)).stream().filter(Note::isResolved).toList();
        Stream.concat(
                marks.read(notes).stream()
                    .filter(mark -> !(mark instanceof Mark.Nullness))
                    .map(Mark::note),
                JacksonHiding.among(notes))
            .forEach(
                note ->
                    constraints.add(method.getSimpleName() + " " + note.name() + note.values()));
      }
    }
    return constraints;
  }
}
