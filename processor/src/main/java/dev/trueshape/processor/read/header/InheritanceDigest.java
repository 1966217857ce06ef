package dev.trueshape.processor.read.header;

import dev.trueshape.processor.model.declaration.TagChoice;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Sums up what a variant takes from its unions, so that a union notices a stale validator. Compiled
 * validators hold the digest, so for the same source it must never change.
 */
public final class InheritanceDigest {
  private InheritanceDigest() {}

  /** Returns a digest of all that a variant takes from its unions; empty for any other type. */
  public static String of(TypeElement type, Round round) {
    if (round.hierarchy.parents(type).isEmpty()) {
      return "";
    }
    ValidatedSettings settings = round.settingsOf(type);
    List<Object> facts = new ArrayList<>();
    facts.add(List.of(settings.rejectsUnknown(), settings.naming(), settings.nullableByDefault()));
    if (settings.nullIsAbsent()) {
      facts.add("nullIsAbsent");
    }
    if (settings.jackson()) {
      facts.add("jackson");
    }
    for (TagLayer layer : round.tags.layers(type)) {
      Tagging tagging = layer.tagging();
      TagChoice choice = layer.choice();
      facts.add(List.of(tagging.key(), tagging.content().orElse(""), tagging.kind()));
      facts.add(List.of(choice.tags(), choice.implied(), choice.fallback(), layer.foreignTags()));
    }
    facts.addAll(constraintsOfUnions(type, round));
    return Integer.toHexString(facts.toString().hashCode());
  }

  /** Returns what a type's unions ask of its components, and what they hide of them. */
  private static Set<String> constraintsOfUnions(TypeElement type, Round round) {
    Set<String> constraints = new TreeSet<>();
    for (TypeElement union : round.hierarchy.parents(type)) {
      constraints.addAll(constraintsOfUnions(union, round));
      round
          .foreign
          .inheritedAmong(AnnotationUse.on(union), round.settingsOf(type))
          .forEach(annotation -> constraints.add(annotation.name() + annotation.values()));
      DirectiveReader directives = new DirectiveReader(new TypeContext(round, union));
      Directive.only(
              directives.read(
                  AnnotationUse.on(union).stream().filter(AnnotationUse::isResolved).toList()),
              Directive.Custom.class)
          .forEach(
              custom -> constraints.add(custom.annotation().name() + custom.annotation().values()));
      for (ExecutableElement method : ElementFilter.methodsIn(union.getEnclosedElements())) {
        List<AnnotationUse> annotations =
            AnnotationUse.on(method, Sites.of(union)).stream()
                .filter(AnnotationUse::isResolved)
                .toList();
        Stream.concat(
                directives.read(annotations).stream()
                    .filter(directive -> !(directive instanceof Directive.Nullness))
                    .map(Directive::annotation),
                round.foreign.inheritedAmong(annotations, round.settingsOf(type)))
            .forEach(
                annotation ->
                    constraints.add(
                        method.getSimpleName() + " " + annotation.name() + annotation.values()));
      }
    }
    return constraints;
  }
}
