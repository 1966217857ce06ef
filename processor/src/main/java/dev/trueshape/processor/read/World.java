package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What the compiler knows in one round, and what was worked out from that. */
final class World {
  final Elements elements;
  final Types types;
  final Hierarchy hierarchy = new Hierarchy();
  final Tags tags = new Tags(hierarchy);
  private final Set<TypeId> pending;

  /** Takes the types whose source is in this compilation and whose validators are still to come. */
  World(Elements elements, Types types, Set<TypeId> pending) {
    this.elements = elements;
    this.types = types;
    this.pending = pending;
  }

  boolean isPending(TypeElement type) {
    return pending.contains(TypeId.of(type, elements));
  }

  /** Returns the top-level class of a name, if there is one in the module of another type. */
  Optional<TypeElement> find(ClassName name, TypeElement neighbour) {
    ModuleElement module = elements.getModuleOf(neighbour);
    TypeElement found =
        module == null
            ? elements.getTypeElement(name.canonicalName())
            : elements.getTypeElement(module, name.canonicalName());
    return Optional.ofNullable(found).filter(type -> type.asType().getKind() != TypeKind.ERROR);
  }

  /** Returns whether code beside a type can refer to the runtime. */
  boolean hasRuntime(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return (module == null || module.isUnnamed())
        ? elements.getTypeElement(Validator.class.getName()) != null
        : find(ClassName.get(Validator.class), type).isPresent();
  }

  /** Returns the name of a type's validator. */
  static ClassName validatorOf(TypeElement type) {
    ClassName name = ClassName.get(type);
    String simple =
        Note.find(Note.on(type), Validated.class)
            .map(note -> note.text("className"))
            .filter(World::isClassName)
            .orElse(String.join("_", name.simpleNames()) + "Validator");
    return ClassName.get(name.packageName(), simple);
  }

  static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !Set.of("var", "yield", "record", "sealed", "permits").contains(name);
  }

  /** Returns what holds a member or a type; only a module has nothing around it. */
  static Element enclosing(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  static TypeElement elementOf(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }
}
