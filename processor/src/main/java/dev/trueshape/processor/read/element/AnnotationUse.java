package dev.trueshape.processor.read.element;

import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.diagnostic.Site;
import java.lang.annotation.Annotation;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * One annotation where it stands. Values are read only on demand, so that an annotation which is
 * none of our business may refer to a class that does not exist yet.
 *
 * @param overrides values that a composed constraint gives in place of this annotation's own
 */
public record AnnotationUse(AnnotationMirror mirror, Site site, Map<String, Object> overrides) {
  private static final String OUR_PACKAGE = Validated.class.getPackageName();

  /** Returns the annotations on an element or a type. */
  public static List<AnnotationUse> on(AnnotatedConstruct construct, Site site) {
    List<AnnotationUse> annotations = new ArrayList<>();
    for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
      annotations.add(new AnnotationUse(mirror, site, Map.of()));
    }
    return annotations;
  }

  /** Returns the annotations on a type's declaration. */
  public static List<AnnotationUse> on(TypeElement type) {
    return on(type, Sites.of(type));
  }

  /** Returns one of our annotations, which stands for something that another library is told. */
  public static AnnotationUse translated(
      TypeElement ours, Map<String, Object> values, String shown, Site site) {
    return new AnnotationUse(
        new TranslatedAnnotation((DeclaredType) ours.asType(), shown), site, values);
  }

  public boolean isTranslated() {
    return mirror instanceof TranslatedAnnotation;
  }

  public static Optional<AnnotationUse> find(
      List<AnnotationUse> annotations, Class<? extends Annotation> type) {
    return annotations.stream().filter(annotation -> annotation.is(type)).findFirst();
  }

  public static Optional<AnnotationUse> find(
      List<AnnotationUse> annotations, String qualifiedName) {
    return annotations.stream()
        .filter(annotation -> annotation.name().equals(qualifiedName))
        .findFirst();
  }

  public TypeElement type() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  public boolean isResolved() {
    return mirror.getAnnotationType().getKind() != TypeKind.ERROR;
  }

  public String name() {
    return type().getQualifiedName().toString();
  }

  public String simpleName() {
    return type().getSimpleName().toString();
  }

  /** Returns this annotation as a message names it. */
  public String shown() {
    return mirror instanceof TranslatedAnnotation translated
        ? translated.shown()
        : "@" + simpleName();
  }

  public boolean is(Class<? extends Annotation> type) {
    return type().getQualifiedName().contentEquals(type.getName());
  }

  public boolean isOurs() {
    return name().equals(OUR_PACKAGE + "." + simpleName());
  }

  /** Returns the names in this annotation's {@code @Target}, if it has one. */
  Optional<List<String>> targets() {
    return find(on(type(), site), Target.class).map(target -> target.list("value", String.class));
  }

  /** Returns whether this has the name, within Jakarta Validation or its forerunner. */
  public boolean isStandard(String nameWithin) {
    String name = name();
    return name.equals("jakarta.validation." + nameWithin)
        || name.equals("javax.validation." + nameWithin);
  }

  /** Returns text that is equal for the copies of one annotation on a field, a type and so on. */
  public String identity() {
    Map<String, Object> values = new TreeMap<>();
    mirror.getElementValues().forEach((key, value) -> values.put(nameOf(key), value));
    values.putAll(overrides);
    return name() + values;
  }

  public AnnotationUse overriding(Map<String, Object> values) {
    return new AnnotationUse(mirror, site, values);
  }

  /** Returns the annotation's attributes, by name. */
  public List<String> attributes() {
    return methods().stream().map(AnnotationUse::nameOf).sorted().toList();
  }

  /** Returns the values of all attributes, in the order of their names. */
  public List<Object> values() {
    return attributes().stream().map(this::value).toList();
  }

  public List<ExecutableElement> methods() {
    return ElementFilter.methodsIn(type().getEnclosedElements());
  }

  /** Returns whether an attribute was given, and not left to its default. */
  public boolean states(String attribute) {
    return overrides.containsKey(attribute) || stated(attribute).isPresent();
  }

  /** Returns whether an attribute was given another value than its default. */
  public boolean differsFromDefault(String attribute) {
    return states(attribute)
        && defaultOf(attribute).map(this::plain).filter(value(attribute)::equals).isEmpty();
  }

  public String text(String attribute) {
    return (String) value(attribute);
  }

  public boolean flag(String attribute) {
    return (Boolean) value(attribute);
  }

  public Number number(String attribute) {
    return (Number) value(attribute);
  }

  public TypeMirror classValue(String attribute) {
    return (TypeMirror) value(attribute);
  }

  public <T> List<T> list(String attribute, Class<T> itemType) {
    Object value = value(attribute);
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    return items.stream().map(itemType::cast).toList();
  }

  /** Returns the annotations that this one holds, if it is the container of a repeated one. */
  public List<AnnotationUse> repeated() {
    Object value = stated("value").map(AnnotationValue::getValue).orElse(List.of());
    boolean isContainer =
        value instanceof List<?> items
            && !items.isEmpty()
            && ((AnnotationValue) items.get(0)).getValue() instanceof AnnotationMirror;
    return isContainer ? list("value", AnnotationUse.class) : List.of();
  }

  /**
   * Returns a value as a box, a string, a constant's name, a type, an annotation, or a list of
   * them.
   */
  public Object value(String attribute) {
    Object override = overrides.get(attribute);
    return override != null
        ? override
        : plain(
            stated(attribute)
                .or(() -> defaultOf(attribute))
                .orElseThrow(() -> new UnresolvedException(site)));
  }

  private Optional<AnnotationValue> stated(String attribute) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> nameOf(entry.getKey()).equals(attribute))
        .<AnnotationValue>map(Map.Entry::getValue)
        .findFirst();
  }

  private Optional<AnnotationValue> defaultOf(String attribute) {
    return methods().stream()
        .filter(method -> nameOf(method).equals(attribute))
        .findFirst()
        .map(ExecutableElement::getDefaultValue);
  }

  private Object plain(AnnotationValue annotationValue) {
    Object value = annotationValue.getValue();
    // A constant that does not resolve arrives as this text, and ECJ leaves no other sign of it.
    boolean unresolved =
        value == null
            || value.equals("<error>")
            || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR);
    if (unresolved) {
      throw new UnresolvedException(site);
    } else if (value instanceof List<?> items) {
      return items.stream().map(item -> plain((AnnotationValue) item)).toList();
    } else if (value instanceof AnnotationMirror nested) {
      return new AnnotationUse(nested, site, Map.of());
    }
    return value instanceof VariableElement constant ? nameOf(constant) : value;
  }

  private static String nameOf(Element element) {
    return element.getSimpleName().toString();
  }
}
