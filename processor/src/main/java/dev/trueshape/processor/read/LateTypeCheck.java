package dev.trueshape.processor.read;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;

/**
 * Reports what another processor generated too late for a validator that is written already. Most
 * types that are still to come show as errors, and are waited for. But javac hides an annotation
 * that does not exist yet, and ECJ a permitted subtype.
 */
final class LateTypeCheck {
  private final Round round;
  private final Diagnostics diagnostics;

  LateTypeCheck(Round round, Diagnostics diagnostics) {
    this.round = round;
    this.diagnostics = diagnostics;
  }

  void check(List<TypeElement> arrivals, Set<TypeId> written) {
    for (TypeElement arrival : arrivals) {
      round.hierarchy.parents(arrival).stream()
          .filter(union -> written.contains(TypeId.of(union, round.elements)))
          .forEach(
              union ->
                  diagnostics.add(
                      Catalogue.STALE_VALIDATOR, Sites.of(union), Sites.of(union).label()));
    }
    Set<TypeElement> annotations =
        arrivals.stream()
            .filter(type -> type.getKind() == ElementKind.ANNOTATION_TYPE)
            .collect(Collectors.toSet());
    if (!annotations.isEmpty()) {
      written.forEach(
          id -> id.resolve(round.elements).ifPresent(type -> checkComponents(type, annotations)));
    }
  }

  private void checkComponents(TypeElement type, Set<TypeElement> annotations) {
    RecordMembers members = new RecordMembers(type, round.types);
    for (RecordComponentElement component : type.getRecordComponents()) {
      ComponentSource source = ComponentSource.of(component, members);
      Stream.of(source.annotations().stream(), source.type().allAnnotations().stream())
          .flatMap(each -> each)
          .filter(
              annotation ->
                  annotations.contains(annotation.type()) && asksForSomething(type, annotation))
          .forEach(
              annotation ->
                  diagnostics.add(
                      Catalogue.UNENFORCEABLE,
                      source.site(),
                      annotation.shown(),
                      "it is generated after the validator"));
    }
  }

  private boolean asksForSomething(TypeElement type, AnnotationUse annotation) {
    TypeContext context = new TypeContext(round, type);
    return !new DirectiveReader(context).read(List.of(annotation)).isEmpty()
        || context.diagnostics.hasErrors();
  }
}
