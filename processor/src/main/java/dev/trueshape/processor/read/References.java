package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.Outline;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import dev.trueshape.spi.Generated;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Refers to another validated type. Its validator is called, never copied, because a compiler may
 * hide the type annotations of a class that was compiled before.
 */
final class References {
  private References() {}

  static Shape to(Scope scope, TypeMirror type, TypeName name, List<Slot> arguments, Site site) {
    TypeElement target = World.elementOf(type);
    ClassName validator = World.validatorOf(target);
    Optional<Outline> compiled = Optional.empty();
    if (scope.world.isPending(target)) {
      scope.dependencies.add(ClassName.get(target));
    } else {
      compiled = generatedFor(scope.world, target).map(References::outline);
      if (compiled.isEmpty()) {
        scope.report(
            Catalogue.MISSING_VALIDATOR, site, ClassName.get(target), validator.simpleName());
        return new Shape.Unreadable(name);
      }
    }
    scope.namesInUse.add(validator.simpleName());
    Unbranded bare = Unbranded.of(scope, type);
    return new Shape.Reference(
        name, validator, arguments, compiled, bare.mayBeText(scope), !bare.brands().isEmpty());
  }

  /** Returns the mark on a type's validator, if that exists and is ours. */
  static Optional<Note> generatedFor(World world, TypeElement type) {
    return world
        .find(World.validatorOf(type), type)
        .flatMap(validator -> Note.find(Note.on(validator), Generated.class))
        .filter(mark -> type.getQualifiedName().contentEquals(mark.text("from")));
  }

  private static Outline outline(Note mark) {
    return new Outline(
        mark.list("kinds", String.class).stream()
            .map(kind -> Kind.valueOf(kind.toUpperCase(Locale.ROOT)))
            .collect(Collectors.toSet()),
        mark.number("minItems").intValue(),
        mark.number("maxItems").intValue(),
        Set.copyOf(mark.list("requiredKeys", String.class)),
        Set.copyOf(mark.list("optionalKeys", String.class)));
  }
}
