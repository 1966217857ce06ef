package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
  public Stream<AnnotationUse> inheritedAmong(List<AnnotationUse> annotations) {
    return JacksonHiding.among(annotations);
  }

  @Override
  public void checkType(TypeContext context) {
    new JacksonWarnings(context).checkType();
  }

  @Override
  public void checkEnum(TypeContext context, TypeElement type, Site use) {
    new JacksonWarnings(context).checkEnum(type, use);
  }

  @Override
  public OfRecord ofRecord(TypeContext context, RecordMembers members, Form form) {
    return new JacksonRecord(context, members, form);
  }

  private static final class JacksonRecord implements OfRecord {
    private final RecordMembers members;
    private final Form form;
    private final ValidatedSettings settings;
    private final JacksonHiding hiding;
    private final JacksonWarnings warnings;
    private final UnhonouredHiding unhonoured;

    JacksonRecord(TypeContext context, RecordMembers members, Form form) {
      this.members = members;
      this.form = form;
      this.settings = ValidatedSettings.of(context.owner, context.round.hierarchy);
      this.hiding = new JacksonHiding(context, members);
      this.warnings = new JacksonWarnings(context);
      this.unhonoured = new UnhonouredHiding(context);
    }

    @Override
    public List<Hiding> hidingOf(ComponentSource component, String key, boolean isTag) {
      List<Hiding> causes = new ArrayList<>(hiding.on(component));
      // Jackson too reads and writes a tag that its lists of names leave out.
      if (!isTag) {
        causes.addAll(hiding.byName(component.name(), key));
      }
      return causes;
    }

    @Override
    public Map<String, Access> ignoredKeys(List<Component> components) {
      return hiding.otherNames(components, settings.naming());
    }

    @Override
    public void checkComponent(ComponentSource component, Slot slot) {
      warnings.checkComponent(component, form);
      unhonoured.checkComponent(component, slot);
    }

    @Override
    public void checkMembers(List<Component> components) {
      warnings.checkMembers(members, form, method -> hiding.limitsOneOf(components, method));
      unhonoured.checkRecord(hiding, form, components, settings.rejectsUnknown());
    }
  }
}
