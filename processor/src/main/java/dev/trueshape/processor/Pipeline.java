package dev.trueshape.processor;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.check.Checker;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.emit.ValidatorSource;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.Declaration;
import dev.trueshape.processor.read.ReadResult;
import dev.trueshape.processor.read.SourceReader;
import dev.trueshape.processor.read.TypeWithoutSource;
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
 * <p>A type with an error is simply tried again in the next round, since what it lacks may be
 * generated in the meantime. Errors are held back until the last round: the first one would end all
 * processing, and one build is to report them all.
 */
final class Pipeline {
  private final ProcessingEnvironment environment;
  private final CompilerHost host;
  private final SourceReader sources;
  private final Diagnostics missingSources = new Diagnostics();

  Pipeline(ProcessingEnvironment environment) {
    this.environment = environment;
    this.host = CompilerHost.of(environment);
    this.sources = new SourceReader(environment.getElementUtils(), environment.getTypeUtils());
  }

  /**
   * Runs the first round, in which a build tool may hand in class files beside the sources. No
   * validator is derived from those, since it could come out weaker than the one from the source.
   */
  void start(Set<? extends Element> roots) {
    List<TypeElement> classFiles =
        ElementFilter.typesIn(roots).stream().filter(host::isClassFile).toList();
    sources.findTypesWithoutSource(classFiles).forEach(this::restore);
    Set<Element> fromSource = new LinkedHashSet<>(roots);
    classFiles.forEach(fromSource::remove);
    run(fromSource);
  }

  private void restore(TypeWithoutSource missing) {
    Optional<String> earlier = host.earlierSource(missing.validator().canonicalName());
    if (earlier.isPresent()) {
      write(missing.validator(), earlier::get, missing.site(), missingSources);
    } else {
      missingSources.add(Catalogue.MISSING_SOURCE, missing.site());
    }
  }

  /** Writes the validator of each type that is sound, as are all those it depends on. */
  void run(Set<? extends Element> roots) {
    Diagnostics late = new Diagnostics();
    sources.add(roots, late);
    late.printTo(environment.getMessager());
    List<ReadResult> results = sources.readUnsettled();
    DataOutlines outlines = check(results);
    Set<ClassName> heldBack = heldBack(results);
    for (ReadResult result : results) {
      if (!heldBack.contains(result.name())) {
        write(result, outlines);
        result.diagnostics().printTo(environment.getMessager());
        sources.settle(result.id());
      }
    }
  }

  /** Reports the errors of all that never became sound. */
  void finish() {
    List<ReadResult> results = sources.readUnsettled();
    check(results);
    Diagnostics all = new Diagnostics();
    all.addAll(missingSources);
    results.forEach(result -> all.addAll(result.diagnostics()));
    sources.findStrayAnnotations(all);
    all.printTo(environment.getMessager());
  }

  private static DataOutlines check(List<ReadResult> results) {
    Map<ClassName, Declaration> declarations = new HashMap<>();
    results.forEach(
        each -> each.declaration().ifPresent(found -> declarations.put(each.name(), found)));
    DataOutlines outlines = new DataOutlines(declarations);
    Checker checker = new Checker(outlines);
    for (ReadResult result : results) {
      try {
        result.declaration().ifPresent(found -> checker.check(found, result.diagnostics()));
      } catch (RuntimeException | StackOverflowError e) {
        result.diagnostics().add(Catalogue.INTERNAL_ERROR, result.site(), e);
      }
    }
    return outlines;
  }

  /** Returns the types that have errors, and all that depend on one, however indirectly. */
  private static Set<ClassName> heldBack(List<ReadResult> results) {
    Map<ClassName, List<ClassName>> dependents = new HashMap<>();
    Deque<ClassName> queue = new ArrayDeque<>();
    for (ReadResult result : results) {
      for (ClassName dependency : result.dependencies()) {
        dependents.computeIfAbsent(dependency, name -> new ArrayList<>()).add(result.name());
      }
      if (result.declaration().isEmpty() || result.diagnostics().hasErrors()) {
        queue.add(result.name());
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

  private void write(ReadResult result, DataOutlines outlines) {
    Declaration declaration = result.declaration().orElseThrow();
    write(
        declaration.header().validator(),
        () -> ValidatorSource.of(declaration, outlines, sources.classesBeside(result)),
        result.site(),
        result.diagnostics());
  }

  private void write(
      ClassName validator, Supplier<String> source, Site type, Diagnostics diagnostics) {
    try {
      host.write(validator.canonicalName(), source.get(), (TypeElement) type.element());
    } catch (IOException e) {
      diagnostics.add(Catalogue.CANNOT_WRITE, type, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      diagnostics.add(Catalogue.INTERNAL_ERROR, type, e);
    }
  }
}
