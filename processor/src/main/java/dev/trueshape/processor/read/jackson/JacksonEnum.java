package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.annotations.Key;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.EnumMethods;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads an enum as Jackson does, for a record that has {@code jackson = true}. */
final class JacksonEnum {
  private static final Set<String> ON_TYPE =
      Set.of(
          "JsonClassDescription",
          "JsonFormat",
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonInclude",
          "JsonNaming");
  private static final Set<String> ON_CONSTANTS =
      Set.of("JsonAlias", "JsonEnumDefaultValue", "JsonProperty", "JsonPropertyDescription");
  private static final Set<String> ON_MEMBERS =
      Set.of("JsonCreator", "JsonIgnore", "JsonProperty", "JsonPropertyDescription", "JsonValue");
  private static final Set<TypeName> WHOLE_NUMBERS =
      Stream.of(TypeName.BYTE, TypeName.SHORT, TypeName.INT, TypeName.LONG)
          .map(TypeName::box)
          .collect(Collectors.toSet());
  private static final Set<TypeName> TEXTS =
      Set.of(ClassName.get(String.class), TypeName.CHAR.box());

  private final TypeContext context;
  private final Refusals refusals;
  private final TypeElement type;
  private final Site use;

  /** The members of the enum and of its interfaces, but for constants and types. */
  private final List<Element> members;

  JacksonEnum(TypeContext context, TypeElement type, Site use) {
    this.context = context;
    this.refusals = new Refusals(context);
    this.type = type;
    this.use = use;
    this.members =
        Jackson.withSupertypes(type)
            .flatMap(each -> each.getEnclosedElements().stream())
            .filter(
                each ->
                    each.getKind() != ElementKind.ENUM_CONSTANT && !(each instanceof TypeElement))
            .<Element>map(each -> each)
            .toList();
  }

  ForeignAnnotations.OfEnum read() {
    check();
    // Lombok copies a field's annotation to its getter, if it happens to run first.
    Optional<Element> value =
        members.stream()
            .filter(each -> Jackson.enabled(annotationsOf(each), Jackson.VALUE).isPresent())
            .min(Comparator.comparing(each -> each.getKind() != ElementKind.FIELD));
    boolean numbered = value.filter(each -> WHOLE_NUMBERS.contains(typeOf(each))).isPresent();
    value
        .filter(each -> !numbered && !TEXTS.contains(typeOf(each)))
        .ifPresent(
            each ->
                refusals.refuse(
                    use,
                    "@JsonValue of type " + typeOf(each) + " in " + type.getSimpleName(),
                    "Let it give a String or a whole number"));
    Optional<EnumMethods.Namer> namer =
        value
            .map(
                each ->
                    new EnumMethods.Namer(
                        RecordMembers.nameOf(each),
                        each.getKind() == ElementKind.FIELD,
                        context.canReach(each)))
            .or(this::ownText);
    value.ifPresent(context::call);
    return new ForeignAnnotations.OfEnum(
        new EnumMethods(namer, creator(numbered)),
        numbered,
        constant -> annotationsOfConstant(constant, value.isPresent()));
  }

  private void check() {
    List<AnnotationUse> onType = Jackson.on(type, use);
    refusals.allBut(onType, ON_TYPE);
    AnnotationUse.find(onType, Jackson.FORMAT)
        .ifPresent(
            format -> {
              refusals.attributesBut(format, "shape");
              if (!Set.of("ANY", "NATURAL", "SCALAR", "STRING").contains(format.text("shape"))) {
                refusals.refuse(format, "shape");
              }
            });
    members.forEach(each -> refusals.allBut(annotationsOf(each), ON_MEMBERS));
  }

  /**
   * Jackson 3 goes by {@code toString}. A processor cannot see whether a constant's body has one.
   */
  private Optional<EnumMethods.Namer> ownText() {
    boolean declared =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(
                each ->
                    each.getSimpleName().contentEquals("toString")
                        && each.getParameters().isEmpty());
    boolean isUnnamed =
        type.getEnclosedElements().stream()
            .anyMatch(
                each ->
                    each.getKind() == ElementKind.ENUM_CONSTANT
                        && JacksonTranslator.namesIn(annotationsOf(each)).isEmpty());
    if (declared && isUnnamed) {
      refusals.ifOnJackson2(
          use,
          type.getSimpleName() + " goes by its toString",
          "by its names",
          "Give it a method with @JsonValue that returns name()");
    }
    return Optional.of(new EnumMethods.Namer("toString", false, true))
        .filter(each -> declared || !type.getModifiers().contains(Modifier.FINAL));
  }

  private Optional<EnumMethods.Creator> creator(boolean numbered) {
    for (ExecutableElement method : ElementFilter.methodsIn(members)) {
      Optional<AnnotationUse> creator = Jackson.creatorOn(method, use);
      if (creator.isPresent() && takesOneValue(method, creator.get(), numbered)) {
        context.reach(method, use);
        return Optional.of(
            new EnumMethods.Creator(
                RecordMembers.nameOf(method),
                TypeName.get(method.getParameters().get(0).asType())));
      }
      creator.ifPresent(
          each ->
              refusals.refuse(
                  use,
                  "@JsonCreator of " + type.getSimpleName(),
                  "Make it static, with one parameter that is a String or of the @JsonValue's type"));
    }
    return Optional.empty();
  }

  private boolean takesOneValue(ExecutableElement method, AnnotationUse creator, boolean numbered) {
    if (method.getParameters().size() != 1
        || !method.getModifiers().contains(Modifier.STATIC)
        || creator.text("mode").equals("PROPERTIES")) {
      return false;
    }
    TypeName parameter = typeOf(method.getParameters().get(0));
    return parameter.equals(ClassName.get(String.class))
        || (numbered ? WHOLE_NUMBERS.contains(parameter) : parameter.equals(ClassName.OBJECT));
  }

  /** A constant's name counts for nothing beside a {@code @JsonValue}, and its aliases still do. */
  private List<AnnotationUse> annotationsOfConstant(Element constant, boolean hasValue) {
    List<AnnotationUse> theirs = annotationsOf(constant);
    refusals.allBut(theirs, ON_CONSTANTS);
    List<AnnotationUse> all =
        new ArrayList<>(
            AnnotationUse.find(AnnotationUse.on(constant, use), Key.class).stream().toList());
    theirs.stream()
        .filter(each -> !hasValue || !each.name().equals(Jackson.PROPERTY))
        .forEach(all::add);
    AnnotationUse.find(theirs, Jackson.ENUM_DEFAULT)
        .ifPresent(
            each ->
                all.add(
                    Jackson.translate(
                        context.round, Key.class, Map.of("fallback", true), each.shown(), use)));
    return all;
  }

  private List<AnnotationUse> annotationsOf(Element member) {
    return Jackson.among(AnnotationUse.on(member, use));
  }

  private static TypeName typeOf(Element member) {
    TypeName type =
        TypeName.get(
            member instanceof ExecutableElement method ? method.getReturnType() : member.asType());
    return type.isPrimitive() ? type.box() : type;
  }
}
