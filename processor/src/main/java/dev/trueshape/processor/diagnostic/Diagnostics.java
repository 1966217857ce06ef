package dev.trueshape.processor.diagnostic;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Collects diagnostics, so that one build reports them all. A repeat is dropped. */
public final class Diagnostics {
  private record Entry(Catalogue entry, Element element, String message) {}

  private final Set<Entry> diagnostics = new LinkedHashSet<>();

  /** Starts with none. */
  public Diagnostics() {}

  /** Adds a diagnostic, with the details that its text has places for. */
  public void add(Catalogue entry, Site site, Object... details) {
    diagnostics.add(new Entry(entry, site.element(), entry.message(site, details)));
  }

  /** Adds all the diagnostics of another collection. */
  public void addAll(Diagnostics others) {
    diagnostics.addAll(others.diagnostics);
  }

  /** Returns whether any diagnostic fails the build. */
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(problem -> problem.entry.isError());
  }

  /** Shows every diagnostic to the user. */
  public void printTo(Messager messager) {
    for (Entry problem : diagnostics) {
      messager.printMessage(
          problem.entry.isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
          problem.message,
          problem.element);
    }
  }
}
