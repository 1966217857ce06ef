package dev.trueshape.processor.read.context;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * What another library's annotations say about a type, in the words of our model. The readers of
 * records and enums ask this beside our own annotations, which come first, and know no such library
 * by name.
 */
public interface ForeignAnnotations {
  /** An annotation, ours or foreign, and what it leaves of a component's access. */
  record Hiding(AnnotationUse annotation, Access access) {}

  /** Returns the name in the data that the annotations of a component or a constant give. */
  Optional<String> nameIn(List<AnnotationUse> annotations);

  /** Returns the other names that they give. */
  List<String> aliasesIn(List<AnnotationUse> annotations);

  /** Returns whether they say that a key must be there. */
  boolean requiresKey(List<AnnotationUse> annotations);

  /** Returns a description for a type's schema, which may be empty. */
  String descriptionOf(TypeElement type);

  /** Returns a description for a component's schema, which may be empty. */
  String descriptionOf(ComponentSource component);

  /** Returns those of a union's annotations that may change its variants' validators. */
  Stream<AnnotationUse> inheritedAmong(List<AnnotationUse> annotations);

  /** Reports what is not honoured on the type being read, as a whole. */
  void checkType(TypeContext context);

  /** Reports what is not honoured in an enum, where that is used. */
  void checkEnum(TypeContext context, TypeElement type, Site use);

  /** Starts on the record being read. */
  OfRecord ofRecord(TypeContext context, RecordMembers members, Form form);

  /** What the annotations say about one record. */
  interface OfRecord {
    /** Returns all that hides a component, which has a key and may receive a tag. */
    List<Hiding> hidingOf(ComponentSource component, String key, boolean isTag);

    /** Returns the keys that are hidden though no component has them. */
    Map<String, Access> ignoredKeys(List<Component> components);

    /** Reports what is not honoured on a component that is read or written. */
    void checkComponent(ComponentSource component, Slot slot);

    /** Reports what is not honoured on the rest of the record. */
    void checkMembers(List<Component> components);
  }
}
