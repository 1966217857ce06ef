package dev.trueshape.processor.read;

import dev.trueshape.annotations.Tag;
import dev.trueshape.processor.problem.Catalogue;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Notices another library's annotation where ours of the same name was evidently meant. */
final class WrongImports {
  private WrongImports() {}

  /**
   * Returns the foreign annotation by which a record or a sealed interface seems to ask for a
   * validator. Beside another of Spring's, as on configuration properties, Spring's is meant.
   */
  static Optional<Note> meantValidated(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD && !Hierarchy.isSealedInterface(type)) {
      return Optional.empty();
    }
    List<Note> springs =
        Note.on(type).stream()
            .filter(note -> note.name().startsWith("org.springframework."))
            .toList();
    if (springs.isEmpty() && Hierarchy.isSealedInterface(type)) {
      return foreignTag(type).filter(note -> !owner(note).isEmpty() && isPlainUnion(type));
    }
    return springs.size() == 1 ? foreign(springs, "Validated") : Optional.empty();
  }

  /** An API or a test has methods with annotations, and a union of data has none. */
  private static boolean isPlainUnion(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .allMatch(method -> method.getAnnotationMirrors().isEmpty());
  }

  private static Optional<Note> foreignTag(TypeElement type) {
    return foreign(Note.on(type), "Tag");
  }

  static void check(Scope scope) {
    TypeElement type = scope.owner;
    List<Note> notes = Note.on(type);
    boolean isVariant = !scope.world.hierarchy.parents(type).isEmpty();
    if (!isVariant && notes.stream().noneMatch(Note::isOurs)) {
      meantValidated(type).ifPresent(note -> report(scope, note));
    }
    if (Note.find(notes, Tag.class).isEmpty() && (isVariant || Hierarchy.isSealedInterface(type))) {
      foreignTag(type).ifPresent(note -> report(scope, note));
    }
  }

  private static Optional<Note> foreign(List<Note> notes, String simpleName) {
    return notes.stream()
        .filter(note -> note.simpleName().equals(simpleName) && !note.isOurs())
        .findFirst();
  }

  private static void report(Scope scope, Note note) {
    scope.report(Catalogue.WRONG_IMPORT, note.site(), note.simpleName(), owner(note) + note.name());
  }

  private static String owner(Note note) {
    String name = note.name();
    if (name.startsWith("org.springframework.")) {
      return "Spring's ";
    }
    return name.startsWith("io.swagger.")
        ? "Swagger's "
        : name.startsWith("org.junit.") ? "JUnit's " : "";
  }
}
