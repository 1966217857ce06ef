package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What Jackson's annotations say of any record: they hide components, and the others draw a
 * warning.
 */
class JacksonRecord implements ForeignAnnotations.OfRecord {
  final TypeContext context;
  final RecordMembers members;
  final Form form;
  final JacksonHiding hiding;
  final UnhonouredHiding unhonoured;

  JacksonRecord(TypeContext context, RecordMembers members, Form form) {
    this.context = context;
    this.members = members;
    this.form = form;
    this.hiding = new JacksonHiding(context, members);
    this.unhonoured = new UnhonouredHiding(context);
  }

  @Override
  public List<ForeignAnnotations.Hiding> hidingOf(
      ComponentSource component, String key, boolean isTag) {
    List<ForeignAnnotations.Hiding> causes = new ArrayList<>(hiding.on(component));
    // Jackson too reads and writes a tag that its lists of names leave out.
    if (!isTag) {
      causes.addAll(hiding.byName(component.name(), key));
    }
    return causes;
  }

  @Override
  public Map<String, Access> ignoredKeys(List<Component> components) {
    return hiding.otherNames(components, name -> context.round.names.spell(name, context.owner));
  }

  @Override
  public void checkComponent(ComponentSource component, Slot slot) {
    new JacksonWarnings(context).checkComponent(component, form);
    unhonoured.checkComponent(component, slot);
  }

  @Override
  public void checkMembers(List<Component> components) {
    new JacksonWarnings(context)
        .checkMembers(members, form, method -> hiding.limitsOneOf(components, method));
    unhonoured.checkRecord(hiding, form, components, context.settings().rejectsUnknown());
  }
}
