package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.model.Names;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads the names that an enum's constants have in the data. */
final class Enums {
  private Enums() {}

  /** Problems are shown where the enum is used, since it may have no source here. */
  static Shape.Enumeration read(Scope scope, TypeElement type, Site use) {
    List<Shape.Enumeration.Constant> constants = new ArrayList<>();
    Map<String, String> owners = new HashMap<>();
    new JacksonWarnings(scope).checkEnum(type, use);
    for (Element member : type.getEnclosedElements()) {
      List<Note> notes = Note.on(member, use);
      if (member.getKind() != ElementKind.ENUM_CONSTANT) {

        continue;
      }

      scope.call(member);
      String javaName = Members.nameOf(member);
      Names names = KeyNames.of(notes, javaName);
      for (String name : names.all()) {
        String label = type.getSimpleName() + "." + javaName;
        String earlier = owners.putIfAbsent(name, label);
        if (earlier != null) {
          scope.report(Catalogue.KEY_CLASH, use, name, earlier + ", and " + label + " has it too");
        }
      }
      constants.add(new Shape.Enumeration.Constant(javaName, names));
    }
    return new Shape.Enumeration(ClassName.get(type), constants);
  }
}
