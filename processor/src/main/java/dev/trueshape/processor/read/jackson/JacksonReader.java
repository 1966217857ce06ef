package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.EnumMethods;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.PackageSettings;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads Jackson's annotations into the model, and reports those that are not honoured. */
public final class JacksonReader implements ForeignAnnotations {
  /** Makes a reader, which has no state. */
  public JacksonReader() {}

  @Override
  public Optional<String> nameIn(List<AnnotationUse> annotations) {
    return AnnotationUse.find(annotations, Jackson.PROPERTY)
        .map(property -> property.text("value"))
        .filter(name -> !name.isEmpty());
  }

  @Override
  public List<String> aliasesIn(List<AnnotationUse> annotations) {
    return AnnotationUse.find(annotations, Jackson.ALIAS)
        .map(alias -> alias.list("value", String.class))
        .orElse(List.of());
  }

  @Override
  public boolean requiresKey(List<AnnotationUse> annotations) {
    return AnnotationUse.find(annotations, Jackson.PROPERTY)
        .filter(property -> property.flag("required"))
        .isPresent();
  }

  @Override
  public String descriptionOf(TypeElement type) {
    return textOf(Jackson.on(type, Sites.of(type)), Jackson.CLASS_DESCRIPTION);
  }

  @Override
  public String descriptionOf(ComponentSource component) {
    return textOf(Jackson.among(component.annotations()), Jackson.PROPERTY_DESCRIPTION);
  }

  private static String textOf(List<AnnotationUse> annotations, String name) {
    return AnnotationUse.find(annotations, name).map(found -> found.text("value")).orElse("");
  }

  @Override
  public Stream<AnnotationUse> inheritedAmong(
      List<AnnotationUse> annotations, ValidatedSettings settings) {
    // What the list of subtypes says is among a variant's tags.
    return settings.jackson()
        ? Jackson.among(annotations).stream().filter(each -> !each.name().equals(Jackson.SUB_TYPES))
        : JacksonHiding.among(annotations);
  }

  @Override
  public List<AnnotationUse> translate(Round round, TypeElement type) {
    if (!PackageSettings.couldCover(type) || !round.hierarchy.isValidated(type)) {
      return List.of();
    }
    Optional<AnnotationUse> form =
        type.getKind() == ElementKind.RECORD && round.settingsOf(type).jackson()
            ? new JacksonTranslator(round, type, new RecordMembers(type, round.types)).form()
            : Optional.empty();
    return Stream.concat(form.stream(), new JacksonUnions(round, type).translate().stream())
        .toList();
  }

  @Override
  public List<ComponentSource> translate(
      Round round, TypeElement record, RecordMembers members, List<ComponentSource> components) {
    return round.settingsOf(record).jackson()
        ? new JacksonTranslator(round, record, members).components(components)
        : components;
  }

  @Override
  public Optional<UnaryOperator<String>> namingOf(Round round, TypeElement record) {
    if (!round.settingsOf(record).jackson() || ValidatedSettings.isStatedBy(record, "naming")) {
      return Optional.empty();
    }
    // Each Jackson has an annotation of this name.
    return Jackson.on(record, Sites.of(record)).stream()
        .filter(each -> each.simpleName().equals("JsonNaming"))
        .findFirst()
        .flatMap(JacksonNaming::of);
  }

  @Override
  public boolean isDefaultVariant(Round round, TypeElement variant) {
    return new JacksonUnions(round, variant).isDefault();
  }

  @Override
  public void checkType(TypeContext context) {
    if (context.settings().jackson()) {
      new AdoptionCheck(context).checkType();
    } else {
      new JacksonWarnings(context).checkType();
    }
  }

  @Override
  public OfEnum ofEnum(TypeContext context, TypeElement type, Site use) {
    if (context.settings().jackson()) {
      return new JacksonEnum(context, type, use).read();
    }
    new JacksonWarnings(context).checkEnum(type, use);
    return new OfEnum(EnumMethods.NONE, false, constant -> AnnotationUse.on(constant, use));
  }

  @Override
  public OfRecord ofRecord(TypeContext context, RecordMembers members, Form form) {
    return context.settings().jackson()
        ? new AdoptedRecord(context, members, form)
        : new JacksonRecord(context, members, form);
  }
}
