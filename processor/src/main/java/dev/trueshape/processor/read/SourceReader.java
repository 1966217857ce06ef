package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.model.Declaration;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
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

  /** Starts with no sources. */
  public SourceReader(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  /** Takes note of a round's new types, and reports those that came too late for a validator. */
  public void add(Collection<? extends Element> roots, Problems problems) {
    List<TypeElement> arrivals = withNested(roots).toList();
    for (TypeElement type : arrivals) {
      TypeId id = TypeId.of(type, elements);
      sources.add(id);
      pending.add(id);
      candidates.add(id);
    }
    new LateArrivals(new World(elements, types, pending), problems).check(arrivals, settled);
  }

  /** Returns the validated types in some class files whose validators are missing. */
  public List<Orphan> findOrphans(Collection<? extends Element> classFiles) {
    World world = new World(elements, types, pending);
    return withNested(classFiles)
        .filter(type -> world.hierarchy.isValidated(type))
        .filter(type -> References.generatedFor(world, type).isEmpty())
        .map(type -> new Orphan(Sites.of(type), World.validatorOf(type)))
        .toList();
  }

  private static Stream<TypeElement> withNested(Collection<? extends Element> elements) {
    return ElementFilter.typesIn(elements).stream()
        .filter(type -> !Hierarchy.has(type, Generated.class))
        .flatMap(type -> Stream.concat(Stream.of(type), withNested(type.getEnclosedElements())));
  }

  /** Takes note that a type has its validator. */
  public void settle(TypeId id) {
    pending.remove(id);
    candidates.remove(id);
    settled.add(id);
  }

  /** Reads every validated type that is not settled. */
  public List<Reading> readUnsettled() {
    World world = new World(elements, types, pending);
    List<Reading> readings = new ArrayList<>();
    for (TypeId id : List.copyOf(candidates)) {
      TypeElement type = id.resolve(elements).orElse(null);
      if (type != null && world.hierarchy.isValidated(type)) {
        readings.add(read(new Scope(world, type), id));
      } else if (type == null || !mayBecomeVariant(type)) {
        candidates.remove(id);
      }
    }
    // Which of two clashing types is blamed must not depend on the compiler.
    readings.sort(Comparator.comparing(Reading::name));
    return readings;
  }

  private static boolean mayBecomeVariant(TypeElement type) {
    return type.getInterfaces().stream()
        .anyMatch(
            parent ->
                parent.getKind() == TypeKind.ERROR || mayBecomeVariant(World.elementOf(parent)));
  }

  private static Reading read(Scope scope, TypeId id) {
    TypeElement type = scope.owner;
    Site site = Sites.of(type);
    Optional<Declaration> declaration = Optional.empty();
    try {
      Optional<String> wrongKind = Headers.wrongKind(type);
      if (wrongKind.isPresent()) {
        scope.report(Catalogue.WRONG_KIND, site, wrongKind.get());
      } else if (type.getKind() == ElementKind.RECORD) {
        declaration = Optional.of(new RecordReader(scope).read());
      } else if (scope.world.hierarchy.isWellFormed(type)) {
        declaration = Optional.of(new UnionReader(scope).read());
      }
      new StrayAnnotations(scope.world, scope.problems).check(type);
    } catch (Unresolved e) {
      scope.report(Catalogue.UNRESOLVED, e.site().orElse(site));
    } catch (RuntimeException e) {
      scope.report(Catalogue.INTERNAL_ERROR, site, e);
    }
    return new Reading(
        id, ClassName.get(type), site, declaration, scope.problems, scope.dependencies);
  }

  /** Reports our annotations wherever they stand in vain. */
  public void findStrayAnnotations(Problems problems) {
    StrayAnnotations strays = new StrayAnnotations(new World(elements, types, pending), problems);
    sources.stream()
        .filter(id -> !settled.contains(id))
        .forEach(id -> id.resolve(elements).ifPresent(strays::check));
  }

  /** Returns a test of whether the package of a type has a class with a simple name. */
  public Predicate<String> classesBeside(Reading reading) {
    World world = new World(elements, types, pending);
    TypeElement type = (TypeElement) reading.site().element();
    return name -> world.find(ClassName.get(reading.name().packageName(), name), type).isPresent();
  }
}
