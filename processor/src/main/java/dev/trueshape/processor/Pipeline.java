package dev.trueshape.processor;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.check.Checker;
import dev.trueshape.processor.emit.ValidatorSource;
import dev.trueshape.processor.model.Declaration;
import dev.trueshape.processor.model.Outlines;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
import dev.trueshape.processor.read.Orphan;
import dev.trueshape.processor.read.Reading;
import dev.trueshape.processor.read.SourceReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Reads, checks and emits, once in each round.
 *
 * <p>A type with a problem is simply tried again in the next round, since what it lacks may be
 * generated in the meantime. Errors are held back until the last round: the first one would end all
 * processing, and one build is to report them all.
 */
final class Pipeline {
  private final ProcessingEnvironment environment;
  private final Host host;
  private final SourceReader sources;
  private final Problems orphans = new Problems();

  Pipeline(ProcessingEnvironment environment) {
    this.environment = environment;
    this.host = Host.of(environment);
    this.sources = new SourceReader(environment.getElementUtils(), environment.getTypeUtils());
  }

  /**
   * Runs the first round, in which a build tool may hand in class files beside the sources. No
   * validator is derived from those, since it could come out weaker than the one from the source.
   */
  void start(Set<? extends Element> roots) {
    List<TypeElement> classFiles =
        ElementFilter.typesIn(roots).stream().filter(host::isClassFile).toList();
    sources.findOrphans(classFiles).forEach(this::restore);
    Set<Element> fromSource = new LinkedHashSet<>(roots);
    classFiles.forEach(fromSource::remove);
    run(fromSource);
  }

  private void restore(Orphan orphan) {
    Optional<String> earlier = host.earlierSource(orphan.validator().canonicalName());
    if (earlier.isPresent()) {
      write(orphan.validator(), earlier::get, orphan.site(), orphans);
    } else {
      orphans.add(Catalogue.MISSING_SOURCE, orphan.site());
    }
  }

  /** Writes the validator of each type that is sound, as are all those it depends on. */
  void run(Set<? extends Element> roots) {
    Problems late = new Problems();
    sources.add(roots, late);
    late.printTo(environment.getMessager());
    List<Reading> readings = sources.readUnsettled();
    Outlines outlines = check(readings);
    Set<ClassName> heldBack = heldBack(readings);
    for (Reading reading : readings) {
      if (!heldBack.contains(reading.name())) {
        write(reading, outlines);
        reading.problems().printTo(environment.getMessager());
        sources.settle(reading.id());
      }
    }
  }

  /** Reports the problems of all that never became sound. */
  void finish() {
    List<Reading> readings = sources.readUnsettled();
    check(readings);
    Problems all = new Problems();
    all.addAll(orphans);
    readings.forEach(reading -> all.addAll(reading.problems()));
    sources.findStrayAnnotations(all);
    all.printTo(environment.getMessager());
  }

  private static Outlines check(List<Reading> readings) {
    Map<ClassName, Declaration> declarations = new HashMap<>();
    readings.forEach(
        each -> each.declaration().ifPresent(found -> declarations.put(each.name(), found)));
    Outlines outlines = new Outlines(declarations);
    Checker checker = new Checker(outlines);
    for (Reading reading : readings) {
      try {
        reading.declaration().ifPresent(found -> checker.check(found, reading.problems()));
      } catch (RuntimeException | StackOverflowError e) {
        reading.problems().add(Catalogue.INTERNAL_ERROR, reading.site(), e);
      }
    }
    return outlines;
  }

  /** Returns the types that have errors, and all that depend on one, however indirectly. */
  private static Set<ClassName> heldBack(List<Reading> readings) {
    Map<ClassName, List<ClassName>> dependents = new HashMap<>();
    Deque<ClassName> queue = new ArrayDeque<>();
    for (Reading reading : readings) {
      for (ClassName dependency : reading.dependencies()) {
        dependents.computeIfAbsent(dependency, name -> new ArrayList<>()).add(reading.name());
      }
      if (reading.declaration().isEmpty() || reading.problems().hasErrors()) {
        queue.add(reading.name());
      }
    }
    Set<ClassName> heldBack = new HashSet<>();
    while (!queue.isEmpty()) {
      ClassName name = queue.remove();
      if (heldBack.add(name)) {
        queue.addAll(dependents.getOrDefault(name, List.of()));
      }
    }
    return heldBack;
  }

  private void write(Reading reading, Outlines outlines) {
    Declaration declaration = reading.declaration().orElseThrow();
    write(
        declaration.header().validator(),
        () -> ValidatorSource.of(declaration, outlines, sources.classesBeside(reading)),
        reading.site(),
        reading.problems());
  }

  private void write(ClassName validator, Supplier<String> source, Site type, Problems problems) {
    try {
      host.write(validator.canonicalName(), source.get(), (TypeElement) type.element());
    } catch (IOException e) {
      problems.add(Catalogue.CANNOT_WRITE, type, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      problems.add(Catalogue.INTERNAL_ERROR, type, e);
    }
  }
}
