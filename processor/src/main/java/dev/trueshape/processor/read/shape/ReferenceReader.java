package dev.trueshape.processor.read.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.DeclaredKeys;
import dev.trueshape.processor.model.shape.KeyTrait;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.ValidatorNames;
import dev.trueshape.spi.Generated;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Refers to another validated type. Its validator is called, never copied, because a compiler may
 * hide the type annotations of a class that was compiled before.
 */
public final class ReferenceReader {
  private ReferenceReader() {}

  public static Shape to(
      TypeContext context, TypeMirror type, TypeName name, List<Slot> arguments, Site site) {
    TypeElement target = Mirrors.elementOf(type);
    ClassName validator = ValidatorNames.of(target);
    Optional<DataOutline> compiled = Optional.empty();
    if (context.round.isPending(target)) {
      context.dependencies.add(ClassName.get(target));
    } else {
      compiled = generatedFor(context.round, target).map(ReferenceReader::outline);
      if (compiled.isEmpty()) {
        context.report(
            Catalogue.MISSING_VALIDATOR, site, ClassName.get(target), validator.simpleName());
        return new UnreadableShape(name);
      }
    }
    context.namesInUse.add(validator.simpleName());
    BrandChain bare = BrandChain.of(context, type);
    return new ReferenceShape(
        name, validator, arguments, compiled, bare.mayBeText(context), !bare.brands().isEmpty());
  }

  /** Returns the {@code @Generated} on a type's validator, if that exists and is ours. */
  public static Optional<AnnotationUse> generatedFor(Round round, TypeElement type) {
    return round
        .find(ValidatorNames.of(type), type)
        .flatMap(validator -> AnnotationUse.find(AnnotationUse.on(validator), Generated.class))
        .filter(generated -> type.getQualifiedName().contentEquals(generated.text("from")));
  }

  private static DataOutline outline(AnnotationUse generated) {
    return new DataOutline(
        generated.list("kinds", String.class).stream()
            .map(kind -> Kind.valueOf(kind.toUpperCase(Locale.ROOT)))
            .collect(Collectors.toSet()),
        generated.number("minItems").intValue(),
        generated.number("maxItems").intValue(),
        keysOf(generated));
  }

  private static DeclaredKeys keysOf(AnnotationUse generated) {
    List<String> pairs = generated.list("aliases", String.class);
    Map<String, String> aliases = new HashMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      aliases.put(pairs.get(i), pairs.get(i + 1));
    }
    Map<String, Set<KeyTrait>> traits = new HashMap<>();
    for (KeyTrait trait : KeyTrait.values()) {
      generated
          .list(trait.attribute(), String.class)
          .forEach(
              key ->
                  traits.computeIfAbsent(key, unused -> EnumSet.noneOf(KeyTrait.class)).add(trait));
    }
    return new DeclaredKeys(
        Set.copyOf(generated.list("requiredKeys", String.class)),
        Set.copyOf(generated.list("optionalKeys", String.class)),
        aliases,
        traits);
  }
}
