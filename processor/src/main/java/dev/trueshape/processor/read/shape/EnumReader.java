package dev.trueshape.processor.read.shape;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads the names that an enum's constants have in the data. */
final class EnumReader {
  private EnumReader() {}

  /** Diagnostics are shown where the enum is used, since it may have no source here. */
  static EnumShape read(TypeContext context, TypeElement type, Site use) {
    List<EnumShape.Constant> constants = new ArrayList<>();
    Map<String, String> owners = new HashMap<>();
    context.round.foreign.checkEnum(context, type, use);
    for (Element member : type.getEnclosedElements()) {
      List<AnnotationUse> annotations = AnnotationUse.on(member, use);
      if (member.getKind() != ElementKind.ENUM_CONSTANT) {

        continue;
      }

      context.call(member);
      String javaName = RecordMembers.nameOf(member);
      DataNames names = context.round.names.of(annotations, javaName);
      for (String name : names.all()) {
        String label = type.getSimpleName() + "." + javaName;
        String earlier = owners.putIfAbsent(name, label);
        if (earlier != null) {
          context.report(
              Catalogue.KEY_CLASH, use, name, earlier + ", and " + label + " has it too");
        }
      }
      constants.add(new EnumShape.Constant(javaName, names));
    }
    return new EnumShape(ClassName.get(type), constants);
  }
}
