package dev.trueshape.processor.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Collects diagnostics, so that one build reports them all. A repeat is dropped. */
public final class Diagnostics {
  private record Entry(Catalogue entry, Element element, String message) {}

  private static final int JAVACS_LIMIT = 100;

  /** How many errors are sure to be shown. Some of those that javac counts may be its own. */
  private static final int SHOWN = 90;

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
    List<Entry> errors = diagnostics.stream().filter(each -> each.entry.isError()).toList();
    if (errors.size() > JAVACS_LIMIT) {
      String others =
          errors.stream().skip(SHOWN).map(Entry::message).collect(Collectors.joining("\n"));
      Site everywhere = new Site(errors.get(0).element, "The build");
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          Catalogue.MANY_ERRORS.message(
              everywhere, errors.size(), others.substring(0, others.length() - 1)),
          everywhere.element());
    }
    for (Entry problem : diagnostics) {
      messager.printMessage(
          problem.entry.isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
          problem.message,
          problem.element);
    }
  }
}
