package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The methods of a record, beside its accessors, that Jackson takes for properties. */
final class Getters {
  /** The annotations that make a property of any method. */
  private static final Set<String> CLAIMING =
      Set.of(
          "JsonAnyGetter",
          "JsonFormat",
          "JsonGetter",
          "JsonProperty",
          "JsonRawValue",
          "JsonSerialize",
          "JsonUnwrapped",
          "JsonView");

  /**
   * One such method.
   *
   * @param property its name to Jackson, before any annotation or strategy renames it
   * @param annotations Jackson's, on it and on the methods that it overrides
   */
  record Getter(
      ExecutableElement method,
      String property,
      TypeMirror type,
      List<AnnotationUse> annotations,
      Site site) {
    String name() {
      return RecordMembers.nameOf(method);
    }

    boolean has(String annotation) {
      return AnnotationUse.find(annotations, annotation).isPresent();
    }

    /** Jackson 2 lowers all the capitals that a name starts with. */
    String propertyUnderJackson2() {
      return name().equals(property)
          ? property
          : Pattern.compile("^\\p{Lu}+")
              .matcher(property)
              .replaceFirst(run -> run.group().toLowerCase(Locale.ROOT));
    }
  }

  private final List<Getter> methods = new ArrayList<>();

  Getters(Round round, TypeElement record, RecordMembers members) {
    Site site = Sites.of(record);
    Map<String, List<ExecutableElement>> byName = new TreeMap<>();
    Stream.concat(members.otherMethods().stream(), members.otherInherited().stream())
        .filter(Getters::mayBeOne)
        .forEach(
            method ->
                byName
                    .computeIfAbsent(RecordMembers.nameOf(method), name -> new ArrayList<>())
                    .add(method));
    for (List<ExecutableElement> declarations : byName.values()) {
      ExecutableElement method = declarations.get(0);
      Site where =
          members.otherMethods().contains(method)
              ? site.member(method)
              : site.member(method).shownAt(record);
      TypeMirror type =
          members.otherMethods().contains(method)
              ? method.getReturnType()
              : ((ExecutableType) round.types.asMemberOf((DeclaredType) record.asType(), method))
                  .getReturnType();
      List<AnnotationUse> annotations =
          declarations.stream()
              .flatMap(each -> Jackson.among(AnnotationUse.on(each, where)).stream())
              .toList();
      methods.add(
          new Getter(
              method, propertyOf(RecordMembers.nameOf(method), type), type, annotations, where));
    }
  }

  static boolean mayBeOne(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID
        && !method.getModifiers().contains(Modifier.STATIC);
  }

  /**
   * The first letter is lowered unless the second is a capital too: {@code getURL} is {@code URL}.
   */
  private static String propertyOf(String method, TypeMirror type) {
    boolean isBoolean =
        TypeName.get(type)
            .toString()
            .matches("boolean|java\\.lang\\.Boolean|java\\.util\\.Optional<java\\.lang\\.Boolean>");
    String name = method.replaceFirst(isBoolean ? "^(get|is)(?=.)" : "^get(?=.)", "");
    boolean stays =
        name.equals(method) || (name.length() > 1 && Character.isUpperCase(name.charAt(1)));
    return stays ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns whether some annotations make a property of their method, whatever it is called. */
  static boolean claim(List<AnnotationUse> annotations) {
    return annotations.stream().anyMatch(each -> CLAIMING.contains(each.simpleName()));
  }

  /** Returns every method that takes nothing and gives something, by name. */
  List<Getter> all() {
    return methods;
  }

  /**
   * Returns one getter for each property: an annotated one first, and {@code get} before {@code
   * is}.
   */
  List<Getter> properties() {
    Map<String, Getter> chosen = new TreeMap<>();
    methods.stream()
        .filter(
            each ->
                claim(each.annotations)
                    || (each.method.getModifiers().contains(Modifier.PUBLIC)
                        && !each.property.equals(each.name())))
        .filter(
            each ->
                Jackson.enabled(each.annotations, Jackson.IGNORE).isEmpty()
                    && !each.has(Jackson.ANY_GETTER)
                    && !each.has(Jackson.VALUE))
        .sorted(Comparator.comparing(each -> !claim(each.annotations)))
        .forEach(each -> chosen.putIfAbsent(each.property, each));
    return List.copyOf(chosen.values());
  }

  /** Returns the getter whose property has a component's name. */
  Optional<Getter> of(String component) {
    return properties().stream().filter(each -> each.property.equals(component)).findFirst();
  }
}
