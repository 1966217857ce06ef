package dev.trueshape.processor.read;

import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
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
final class LateArrivals {
  private final World world;
  private final Problems problems;

  LateArrivals(World world, Problems problems) {
    this.world = world;
    this.problems = problems;
  }

  void check(List<TypeElement> arrivals, Set<TypeId> written) {
    for (TypeElement arrival : arrivals) {
      world.hierarchy.parents(arrival).stream()
          .filter(union -> written.contains(TypeId.of(union, world.elements)))
          .forEach(
              union ->
                  problems.add(
                      Catalogue.STALE_VALIDATOR, Sites.of(union), Sites.of(union).label()));
    }
    Set<TypeElement> annotations =
        arrivals.stream()
            .filter(type -> type.getKind() == ElementKind.ANNOTATION_TYPE)
            .collect(Collectors.toSet());
    if (!annotations.isEmpty()) {
      written.forEach(
          id -> id.resolve(world.elements).ifPresent(type -> checkComponents(type, annotations)));
    }
  }

  private void checkComponents(TypeElement type, Set<TypeElement> annotations) {
    Members members = new Members(type, world);
    for (RecordComponentElement component : type.getRecordComponents()) {
      ComponentSource source = ComponentSource.of(component, members);
      Stream.of(source.notes().stream(), source.type().allNotes().stream())
          .flatMap(notes -> notes)
          .filter(note -> annotations.contains(note.type()) && asksForSomething(type, note))
          .forEach(
              note ->
                  problems.add(
                      Catalogue.UNENFORCEABLE,
                      source.site(),
                      note.shown(),
                      "it is generated after the validator"));
    }
  }

  private boolean asksForSomething(TypeElement type, Note note) {
    Scope scope = new Scope(world, type);
    return !new MarkReader(scope).read(List.of(note)).isEmpty() || scope.problems.hasErrors();
  }
}
