package dev.trueshape.processor.read.context;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.UnresolvedException;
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

/**
 * What is gathered while one validated type is read: its diagnostics, and all that its validator
 * will refer to.
 */
public final class TypeContext {
  public final Round round;
  public final TypeElement owner;
  public final Diagnostics diagnostics = new Diagnostics();

  /** The pending types without whose validators this one is of no use. */
  public final Set<ClassName> dependencies = new HashSet<>();

  public final Set<String> lints = new TreeSet<>();
  public final Set<String> namesInUse = new HashSet<>();

  public TypeContext(Round round, TypeElement owner) {
    this.round = round;
    this.owner = owner;
  }

  public void report(Catalogue entry, Site site, Object... details) {
    diagnostics.add(entry, site, details);
  }

  public ValidatedSettings settings() {
    return round.settingsOf(owner);
  }

  /** Returns the name of a type that generated code will spell out, once it is sure that it can. */
  public TypeName nameOf(TypeMirror type, Site site) {
    use(type, site);
    return TypeName.get(type);
  }

  /** Returns whether generated code could spell a type out. */
  public boolean canName(TypeMirror type, Site site) {
    TypeContext trial = new TypeContext(round, owner);
    trial.use(type, site);
    return !trial.diagnostics.hasErrors();
  }

  private void use(TypeMirror type, Site site) {
    switch (type.getKind()) {
      case ERROR -> throw new UnresolvedException(site);
      case ARRAY -> use(((ArrayType) type).getComponentType(), site);
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        Stream.ofNullable(wildcard.getExtendsBound()).forEach(bound -> use(bound, site));
        Stream.ofNullable(wildcard.getSuperBound()).forEach(bound -> use(bound, site));
      }
      case DECLARED -> {
        use(Mirrors.elementOf(type), site);
        ((DeclaredType) type).getTypeArguments().forEach(argument -> use(argument, site));
        if (isRaw((DeclaredType) type)) {
          lints.addAll(List.of("rawtypes", "unchecked"));
        }
      }
      default -> {}
    }
  }

  /** Notes that generated code names a type, and reports it if it cannot. */
  public void use(TypeElement type, Site site) {
    reach(type, site);
    if (Mirrors.enclosing(type) instanceof TypeElement outer) {
      use(outer, site);
    } else {
      namesInUse.add(type.getSimpleName().toString());
      namesInUse.add(type.getQualifiedName().toString().split("\\.", 2)[0]);
    }
  }

  /** Notes that generated code refers to one element, and reports it if it cannot. */
  public void reach(Element element, Site site) {
    if (!canReach(element)) {
      report(
          Catalogue.UNREACHABLE,
          site,
          element.getSimpleName(),
          element.getModifiers().contains(Modifier.PRIVATE) ? "private" : "not public");
    }
    call(element);
  }

  /** Returns whether generated code could refer to one element, given its type. */
  public boolean canReach(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && isInOwnPackage(element));
  }

  /** Notes that generated code refers to a member that is as reachable as its type. */
  public void call(Element member) {
    if (round.elements.isDeprecated(member)) {
      lints.addAll(List.of("deprecation", "removal"));
    }
  }

  private boolean isInOwnPackage(Element element) {
    return round.elements.getPackageOf(element).equals(round.elements.getPackageOf(owner));
  }

  public static boolean isRaw(DeclaredType type) {
    return type.getTypeArguments().isEmpty()
        && !Mirrors.elementOf(type).getTypeParameters().isEmpty();
  }
}
