package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** The reading of one validated type: its problems, and all that its validator will refer to. */
final class Scope {
  final World world;
  final TypeElement owner;
  final Problems problems = new Problems();

  /** The pending types without whose validators this one is of no use. */
  final Set<ClassName> dependencies = new HashSet<>();

  final Set<String> lints = new TreeSet<>();
  final Set<String> namesInUse = new HashSet<>();

  Scope(World world, TypeElement owner) {
    this.world = world;
    this.owner = owner;
  }

  void report(Catalogue entry, Site site, Object... details) {
    problems.add(entry, site, details);
  }

  /** Returns the name of a type that generated code will spell out, once it is sure that it can. */
  TypeName nameOf(TypeMirror type, Site site) {
    use(type, site);
    return TypeName.get(type);
  }

  /** Returns whether generated code could spell a type out. */
  boolean canName(TypeMirror type, Site site) {
    Scope trial = new Scope(world, owner);
    trial.use(type, site);
    return !trial.problems.hasErrors();
  }

  private void use(TypeMirror type, Site site) {
    switch (type.getKind()) {
      case ERROR -> throw new Unresolved(site);
      case ARRAY -> use(((ArrayType) type).getComponentType(), site);
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        Stream.ofNullable(wildcard.getExtendsBound()).forEach(bound -> use(bound, site));
        Stream.ofNullable(wildcard.getSuperBound()).forEach(bound -> use(bound, site));
      }
      case DECLARED -> {
        use(World.elementOf(type), site);
        ((DeclaredType) type).getTypeArguments().forEach(argument -> use(argument, site));
        if (isRaw((DeclaredType) type)) {
          lints.addAll(List.of("rawtypes", "unchecked"));
        }
      }
      default -> {}
    }
  }

  /** Notes that generated code names a type, and reports it if it cannot. */
  void use(TypeElement type, Site site) {
    reach(type, site);
    if (World.enclosing(type) instanceof TypeElement outer) {
      use(outer, site);
    } else {
      namesInUse.add(type.getSimpleName().toString());
      namesInUse.add(type.getQualifiedName().toString().split("\\.", 2)[0]);
    }
  }

  /** Notes that generated code refers to one element, and reports it if it cannot. */
  void reach(Element element, Site site) {
    Set<Modifier> modifiers = element.getModifiers();
    if (modifiers.contains(Modifier.PRIVATE)) {
      report(Catalogue.UNREACHABLE, site, element.getSimpleName(), "private");
    } else if (!modifiers.contains(Modifier.PUBLIC) && !isInOwnPackage(element)) {
      report(Catalogue.UNREACHABLE, site, element.getSimpleName(), "not public");
    }
    call(element);
  }

  /** Notes that generated code refers to a member that is as reachable as its type. */
  void call(Element member) {
    if (world.elements.isDeprecated(member)) {
      lints.addAll(List.of("deprecation", "removal"));
    }
  }

  private boolean isInOwnPackage(Element element) {
    return world.elements.getPackageOf(element).equals(world.elements.getPackageOf(owner));
  }

  static boolean isRaw(DeclaredType type) {
    return type.getTypeArguments().isEmpty()
        && !World.elementOf(type).getTypeParameters().isEmpty();
  }
}
