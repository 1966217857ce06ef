package dev.trueshape.processor.read.shape;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Sites;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** What our annotations say of an enum as a whole, and what is wrong with that. */
public final class EnumAnnotations {
  private final TypeElement type;
  private final Optional<Site> use;
  private final List<Element> constants;

  /** Takes where to show diagnostics, unless that is in the enum's own source. */
  public EnumAnnotations(TypeElement type, Optional<Site> use) {
    this.type = type;
    this.use = use;
    this.constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .<Element>map(member -> member)
            .toList();
  }

  List<Element> constants() {
    return constants;
  }

  Naming naming() {
    return settings().map(each -> Naming.valueOf(each.text("naming"))).orElse(Naming.AS_WRITTEN);
  }

  Optional<Integer> numberOf(Element constant) {
    return keyOf(constant)
        .filter(key -> key.differsFromDefault("number"))
        .map(key -> key.number("number").intValue());
  }

  boolean isNumbered() {
    return !constants.isEmpty() && constants.stream().allMatch(each -> numberOf(each).isPresent());
  }

  List<Element> fallbacks() {
    return constants.stream()
        .filter(each -> keyOf(each).filter(key -> key.flag("fallback")).isPresent())
        .toList();
  }

  /** Adds all that is wrong. */
  public void check(Diagnostics diagnostics) {
    Site whole = use.orElse(Sites.of(type));
    for (AnnotationUse settings : settings().stream().toList()) {
      settings.attributes().stream()
          .filter(
              name -> settings.differsFromDefault(name) && (isNumbered() || !name.equals("naming")))
          .forEach(
              name ->
                  diagnostics.add(
                      Catalogue.NO_EFFECT,
                      whole,
                      name,
                      name.equals("naming") ? "on an enum that travels as numbers" : "on an enum"));
    }
    List<Element> fallbacks = fallbacks();
    fallbacks.stream()
        .skip(1)
        .forEach(
            each ->
                report(each, labelOf(fallbacks.get(0)) + " is already the fallback", diagnostics));
    if (constants.stream().anyMatch(each -> numberOf(each).isPresent())) {
      checkNumbers(diagnostics);
    }
  }

  private void checkNumbers(Diagnostics diagnostics) {
    Map<Integer, Element> owners = new HashMap<>();
    for (Element constant : constants) {
      Optional<Integer> number = numberOf(constant);
      Element earlier = number.isEmpty() ? null : owners.putIfAbsent(number.get(), constant);
      if (number.isEmpty()) {
        report(
            constant, labelOf(constant) + " has no number, and other constants have", diagnostics);
      } else if (earlier != null) {
        report(
            constant,
            "the number " + number.get() + " already belongs to " + labelOf(earlier),
            diagnostics);
      } else if (keyOf(constant)
          .filter(key -> key.differsFromDefault("value") || key.differsFromDefault("aliases"))
          .isPresent()) {
        report(constant, labelOf(constant) + " has both a number and a name", diagnostics);
      }
    }
  }

  private void report(Element constant, String flaw, Diagnostics diagnostics) {
    diagnostics.add(Catalogue.BAD_ENUM, use.orElse(Sites.of(type).member(constant)), flaw);
  }

  private String labelOf(Element constant) {
    return type.getSimpleName() + "." + constant.getSimpleName();
  }

  private Optional<AnnotationUse> settings() {
    return AnnotationUse.find(AnnotationUse.on(type), Validated.class);
  }

  private Optional<AnnotationUse> keyOf(Element constant) {
    return AnnotationUse.find(AnnotationUse.on(constant, use.orElse(Sites.of(type))), Key.class);
  }
}
