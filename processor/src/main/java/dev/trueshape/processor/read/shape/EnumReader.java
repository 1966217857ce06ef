package dev.trueshape.processor.read.shape;

import com.palantir.javapoet.ClassName;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.EnumMethods;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.spi.EnumNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Reads the names or the numbers that an enum's constants have in the data. */
final class EnumReader {
  private EnumReader() {}

  /** Most diagnostics are shown where the enum is used, since it may have no source here. */
  static EnumShape read(TypeContext context, TypeElement type, Site use) {
    ForeignAnnotations.OfEnum foreign = context.round.foreign.ofEnum(context, type, use);
    EnumAnnotations annotations =
        new EnumAnnotations(
            type, context.round.isPending(type) ? Optional.empty() : Optional.of(use));
    annotations.check(context.diagnostics);
    boolean numbered = annotations.isNumbered();
    Naming naming = annotations.naming();
    EnumMethods methods =
        numbered || naming != Naming.AS_WRITTEN ? EnumMethods.NONE : foreign.methods();
    List<Element> fallbacks = new ArrayList<>(annotations.fallbacks());
    List<EnumShape.Constant> constants = new ArrayList<>();
    Map<String, String> owners = new HashMap<>();
    for (Element member : annotations.constants()) {
      context.call(member);
      String javaName = RecordMembers.nameOf(member);
      List<AnnotationUse> onConstant = foreign.annotations().apply(member);
      if (onConstant.stream().anyMatch(key -> key.is(Key.class) && key.flag("fallback"))) {
        fallbacks.add(member);
      }
      DataNames names =
          annotations
              .numberOf(member)
              .map(number -> new DataNames(number.toString(), List.of()))
              .orElseGet(
                  () ->
                      context.round.names.of(
                          onConstant,
                          methods.namer().isPresent() ? "" : EnumNames.spell(javaName, naming)));
      for (String name : numbered ? List.<String>of() : names.all()) {
        String label = type.getSimpleName() + "." + javaName;
        String earlier = owners.putIfAbsent(name, label);
        if (earlier != null && !name.isEmpty()) {
          context.report(
              Catalogue.KEY_CLASH, use, name, earlier + ", and " + label + " has it too");
        }
      }
      constants.add(new EnumShape.Constant(javaName, names));
    }
    return new EnumShape(
        ClassName.get(type),
        constants,
        numbered || (methods.namer().isPresent() && foreign.numbered()),
        fallbacks.stream().findFirst().map(RecordMembers::nameOf),
        methods);
  }
}
