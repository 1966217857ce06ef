package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Declaration;
import dev.trueshape.processor.read.context.PackageSettings;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeId;
import dev.trueshape.processor.read.element.UnresolvedException;
import dev.trueshape.processor.read.element.ValidatorNames;
import dev.trueshape.processor.read.header.HeaderReader;
import dev.trueshape.processor.read.header.StrayAnnotations;
import dev.trueshape.processor.read.jackson.JacksonReader;
import dev.trueshape.processor.read.record.RecordReader;
import dev.trueshape.processor.read.shape.ReferenceReader;
import dev.trueshape.processor.read.union.UnionReader;
import dev.trueshape.spi.Generated;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds and reads the validated types among the sources of one compilation, round by round. */
public final class SourceReader {
  private final Elements elements;
  private final Types types;

  /**
   * The types in source that had no validator written, whether or not they turn out to want one.
   */
  private final Set<TypeId> pending = new LinkedHashSet<>();

  /** Those of them that want one, or that may once the types they refer to exist. */
  private final Set<TypeId> candidates = new LinkedHashSet<>();

  private final Set<TypeId> settled = new LinkedHashSet<>();
  private final List<TypeId> sources = new ArrayList<>();
  private final Diagnostics ofPackages = new Diagnostics();

  /** Starts with no sources. */
  public SourceReader(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  private Round newRound() {
    return new Round(elements, types, new JacksonReader(), pending);
  }

  /** Takes note of a round's new types, and reports those that came too late for a validator. */
  public void add(Collection<? extends Element> roots, Diagnostics diagnostics) {
    List<TypeElement> arrivals = withNested(roots).toList();
    ElementFilter.packagesIn(roots).forEach(each -> PackageSettings.check(each, ofPackages));
    for (TypeElement type : arrivals) {
      TypeId id = TypeId.of(type, elements);
      sources.add(id);
      pending.add(id);
      candidates.add(id);
    }
    new LateTypeCheck(newRound(), diagnostics).check(arrivals, settled);
  }

  /** Returns the validated types in some class files whose validators are missing. */
  public List<TypeWithoutSource> findTypesWithoutSource(Collection<? extends Element> classFiles) {
    Round round = newRound();
    return withNested(classFiles)
        .filter(type -> round.hierarchy.isValidated(type))
        .filter(type -> ReferenceReader.generatedFor(round, type).isEmpty())
        .map(type -> new TypeWithoutSource(Sites.of(type), ValidatorNames.of(type)))
        .toList();
  }

  private static Stream<TypeElement> withNested(Collection<? extends Element> elements) {
    return ElementFilter.typesIn(elements).stream()
        .filter(type -> !UnionHierarchy.has(type, Generated.class))
        .flatMap(type -> Stream.concat(Stream.of(type), withNested(type.getEnclosedElements())));
  }

  /** Takes note that a type has its validator. */
  public void settle(TypeId id) {
    pending.remove(id);
    candidates.remove(id);
    settled.add(id);
  }

  /** Reads every validated type that is not settled. */
  public List<ReadResult> readUnsettled() {
    Round round = newRound();
    List<ReadResult> results = new ArrayList<>();
    for (TypeId id : List.copyOf(candidates)) {
      TypeElement type = id.resolve(elements).orElse(null);
      if (type != null && round.hierarchy.isValidated(type)) {
        results.add(read(new TypeContext(round, type), id));
      } else if (type == null || !mayBecomeVariant(type)) {
        candidates.remove(id);
      }
    }
    // Which of two clashing types is blamed must not depend on the compiler.
    results.sort(Comparator.comparing(ReadResult::name));
    return results;
  }

  private static boolean mayBecomeVariant(TypeElement type) {
    return type.getInterfaces().stream()
        .anyMatch(
            parent ->
                parent.getKind() == TypeKind.ERROR || mayBecomeVariant(Mirrors.elementOf(parent)));
  }

  private static ReadResult read(TypeContext context, TypeId id) {
    TypeElement type = context.owner;
    Site site = Sites.of(type);
    Optional<Declaration> declaration = Optional.empty();
    try {
      Optional<String> wrongKind = HeaderReader.wrongKind(type);
      if (wrongKind.isPresent()) {
        context.report(Catalogue.WRONG_KIND, site, wrongKind.get());
      } else if (type.getKind() == ElementKind.RECORD) {
        declaration = Optional.of(new RecordReader(context).read());
      } else if (context.round.hierarchy.isWellFormed(type)) {
        declaration = Optional.of(new UnionReader(context).read());
      }
      new StrayAnnotations(context.round, context.diagnostics).check(type);
    } catch (UnresolvedException e) {
      context.report(Catalogue.UNRESOLVED, e.site().orElse(site));
    } catch (RuntimeException e) {
      context.report(Catalogue.INTERNAL_ERROR, site, e);
    }
    return new ReadResult(
        id, ClassName.get(type), site, declaration, context.diagnostics, context.dependencies);
  }

  /** Reports our annotations wherever they stand in vain. */
  public void findStrayAnnotations(Diagnostics diagnostics) {
    diagnostics.addAll(ofPackages);
    StrayAnnotations strays = new StrayAnnotations(newRound(), diagnostics);
    sources.stream()
        .filter(id -> !settled.contains(id))
        .forEach(id -> id.resolve(elements).ifPresent(strays::check));
  }

  /** Returns a test of whether the package of a type has a class with a simple name. */
  public Predicate<String> classesBeside(ReadResult result) {
    Round round = newRound();
    TypeElement type = (TypeElement) result.site().element();
    return name -> round.find(ClassName.get(result.name().packageName(), name), type).isPresent();
  }
}
