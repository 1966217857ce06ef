package dev.trueshape.processor.problem;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Collects problems, so that one build reports them all. A repeat is dropped. */
public final class Problems {
  private record Problem(Catalogue entry, Element element, String message) {}

  private final Set<Problem> problems = new LinkedHashSet<>();

  /** Starts with none. */
  public Problems() {}

  /** Adds a problem, with the details that its text has places for. */
  public void add(Catalogue entry, Site site, Object... details) {
    problems.add(new Problem(entry, site.element(), entry.message(site, details)));
  }

  /** Adds all the problems of another collection. */
  public void addAll(Problems others) {
    problems.addAll(others.problems);
  }

  /** Returns whether any problem fails the build. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(problem -> problem.entry.isError());
  }

  /** Shows every problem to the user. */
  public void printTo(Messager messager) {
    for (Problem problem : problems) {
      messager.printMessage(
          problem.entry.isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
          problem.message,
          problem.element);
    }
  }
}
