package dev.trueshape.processor.read.element;

import dev.trueshape.processor.diagnostic.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** The members of a record, indexed once, as a record may have hundreds. */
public final class RecordMembers {
  private final TypeElement record;
  private final Site site;

  /** On javac 17 a record component has no line of its own, but its backing field has. */
  private final Map<String, Element> fields = new HashMap<>();

  private final Map<String, ExecutableElement> accessors = new HashMap<>();
  private final Map<String, VariableElement> parameters = new HashMap<>();
  private final List<ExecutableElement> otherMethods = new ArrayList<>();
  private final List<ExecutableElement> inherited = new ArrayList<>();
  private final Set<TypeElement> interfaces = new LinkedHashSet<>();
  private final Optional<ExecutableElement> constructor;

  public RecordMembers(TypeElement record, Types types) {
    this.record = record;
    this.site = Sites.of(record);
    List<? extends Element> members = record.getEnclosedElements();
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    Set<String> names = components.stream().map(RecordMembers::nameOf).collect(Collectors.toSet());
    ElementFilter.fieldsIn(members).forEach(field -> fields.put(nameOf(field), field));
    for (ExecutableElement method : ElementFilter.methodsIn(members)) {
      if (method.getParameters().isEmpty() && names.contains(nameOf(method))) {
        accessors.put(nameOf(method), method);
      } else {
        otherMethods.add(method);
      }
    }
    constructor =
        ElementFilter.constructorsIn(members).stream()
            .filter(candidate -> isCanonical(candidate, components, types))
            .findFirst();
    for (int i = 0; constructor.isPresent() && i < components.size(); i++) {
      parameters.put(nameOf(components.get(i)), constructor.get().getParameters().get(i));
    }
    collectInherited(record);
  }

  private static boolean isCanonical(
      ExecutableElement constructor, List<? extends Element> components, Types types) {
    List<? extends VariableElement> parameters = constructor.getParameters();
    return parameters.size() == components.size()
        && IntStream.range(0, parameters.size())
            .allMatch(
                i ->
                    types.isSameType(
                        types.erasure(parameters.get(i).asType()),
                        types.erasure(components.get(i).asType())));
  }

  private void collectInherited(TypeElement type) {
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent.getKind() == TypeKind.ERROR) {
        throw new UnresolvedException(null);
      }
      TypeElement element = Mirrors.elementOf(parent);
      if (interfaces.add(element)) {
        ElementFilter.methodsIn(element.getEnclosedElements()).stream()
            .filter(method -> method.getParameters().isEmpty())
            .filter(method -> method.getModifiers().contains(Modifier.PUBLIC))
            .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
            .forEach(inherited::add);
        collectInherited(element);
      }
    }
  }

  Site siteOf(RecordComponentElement component) {
    return site.member(fields.getOrDefault(nameOf(component), component));
  }

  public Optional<ExecutableElement> accessor(String component) {
    return Optional.ofNullable(accessors.get(component));
  }

  Optional<VariableElement> parameter(String component) {
    return Optional.ofNullable(parameters.get(component));
  }

  /** Returns the record's interfaces, and theirs. */
  public Set<TypeElement> interfaces() {
    return interfaces;
  }

  public Optional<ExecutableElement> constructor() {
    return constructor;
  }

  /** Returns the record's own methods that are not accessors. */
  public List<ExecutableElement> otherMethods() {
    return otherMethods;
  }

  /** Returns the methods of the record's interfaces that take nothing and have a name. */
  public List<ExecutableElement> inherited(String name) {
    return inherited.stream().filter(method -> nameOf(method).equals(name)).toList();
  }

  /** Returns those that are not accessors. */
  public List<ExecutableElement> otherInherited() {
    return inherited.stream()
        .filter(
            method ->
                record.getRecordComponents().stream()
                    .noneMatch(each -> nameOf(each).equals(nameOf(method))))
        .toList();
  }

  public static String nameOf(Element element) {
    return element.getSimpleName().toString();
  }
}
