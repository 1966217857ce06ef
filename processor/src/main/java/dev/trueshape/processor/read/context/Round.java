package dev.trueshape.processor.read.context;

import com.palantir.javapoet.ClassName;
import dev.trueshape.Validator;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.TypeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What the compiler knows in one round, and what was worked out from that. */
public final class Round {
  public final Elements elements;
  public final Types types;
  public final UnionHierarchy hierarchy = new UnionHierarchy(this::translate);
  public final TagResolver tags = new TagResolver(hierarchy);
  public final ForeignAnnotations foreign;
  public final KeyNames names;
  private final Set<TypeId> pending;
  private final Map<TypeElement, ValidatedSettings> settings = new HashMap<>();

  /** Takes the types whose source is in this compilation and whose validators are still to come. */
  public Round(Elements elements, Types types, ForeignAnnotations foreign, Set<TypeId> pending) {
    this.elements = elements;
    this.types = types;
    this.foreign = foreign;
    this.names = new KeyNames(this);
    this.pending = pending;
  }

  private List<AnnotationUse> translate(TypeElement type) {
    return foreign.translate(this, type);
  }

  public ValidatedSettings settingsOf(TypeElement type) {
    return settings.computeIfAbsent(type, unused -> ValidatedSettings.of(type, hierarchy));
  }

  /**
   * Returns a record's components, each with those of our annotations that foreign ones stand for.
   */
  public List<ComponentSource> componentsOf(TypeElement record, RecordMembers members) {
    return foreign.translate(
        this,
        record,
        members,
        record.getRecordComponents().stream()
            .map(each -> ComponentSource.of(each, members))
            .toList());
  }

  /** Does the same where the members are not at hand. */
  public List<ComponentSource> componentsOf(TypeElement record) {
    return componentsOf(record, new RecordMembers(record, types));
  }

  public boolean isPending(TypeElement type) {
    return pending.contains(TypeId.of(type, elements));
  }

  /** Returns the top-level class of a name, if there is one in the module of another type. */
  public Optional<TypeElement> find(ClassName name, TypeElement neighbour) {
    ModuleElement module = elements.getModuleOf(neighbour);
    TypeElement found =
        module == null
            ? elements.getTypeElement(name.canonicalName())
            : elements.getTypeElement(module, name.canonicalName());
    return Optional.ofNullable(found).filter(type -> type.asType().getKind() != TypeKind.ERROR);
  }

  /** Returns whether code beside a type can refer to the runtime. */
  public boolean hasRuntime(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return (module == null || module.isUnnamed())
        ? elements.getTypeElement(Validator.class.getName()) != null
        : find(ClassName.get(Validator.class), type).isPresent();
  }
}
