package dev.trueshape.processor.read.record;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.CustomCheck;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.constraint.ValidatorClasses;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.shape.SlotReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Reads the constraints on a record as a whole, and on the interfaces that it implements. */
final class WholeRecordReader {
  private WholeRecordReader() {}

  /** Each validator is chosen by the type that its constraint stands on, as Jakarta has it. */
  static List<CustomCheck> read(TypeContext context, RecordMembers members) {
    Site site = Sites.of(context.owner);
    List<CustomCheck> checks = new ArrayList<>();
    for (TypeElement type :
        Stream.concat(Stream.of(context.owner), members.interfaces().stream()).toList()) {
      boolean answersForItself = context.round.hierarchy.isValidated(type);
      List<AnnotationUse> annotations =
          AnnotationUse.on(type, site).stream().filter(AnnotationUse::isResolved).toList();
      if (!answersForItself) {
        new SlotReader(context, false)
            .refuseUnlessCustom(annotations, "on an interface as a whole");
      }
      TypeContext reading = answersForItself ? new TypeContext(context.round, type) : context;
      for (Directive.Custom custom :
          Directive.only(new DirectiveReader(reading).read(annotations), Directive.Custom.class)) {
        new ValidatorClasses(context, custom).choose(type.asType()).ifPresent(checks::add);
      }
    }
    return checks;
  }
}
