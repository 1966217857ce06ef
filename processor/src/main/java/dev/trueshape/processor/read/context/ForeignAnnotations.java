package dev.trueshape.processor.read.context;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.Omission;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.EnumMethods;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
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
  Stream<AnnotationUse> inheritedAmong(List<AnnotationUse> annotations, ValidatedSettings settings);

  /** Returns those of our annotations that the foreign ones of a type stand for. */
  List<AnnotationUse> translate(Round round, TypeElement type);

  /**
   * Returns a record's components, each with those of our annotations that its foreign ones stand
   * for.
   */
  List<ComponentSource> translate(
      Round round, TypeElement record, RecordMembers members, List<ComponentSource> components);

  /** Returns how a record spells its keys, if a foreign annotation says that. */
  Optional<UnaryOperator<String>> namingOf(Round round, TypeElement record);

  /** Returns whether a variant takes the objects from which no other is deduced. */
  boolean isDefaultVariant(Round round, TypeElement variant);

  /** Reports what is not honoured on the type being read, as a whole. */
  void checkType(TypeContext context);

  /** Reads an enum for the type that holds it, and reports there what is not honoured. */
  OfEnum ofEnum(TypeContext context, TypeElement type, Site use);

  /**
   * What the annotations say about one enum.
   *
   * @param numbered whether its methods give numbers
   * @param annotations gives those that count for a constant, translated ones among them
   */
  record OfEnum(
      EnumMethods methods, boolean numbered, Function<Element, List<AnnotationUse>> annotations) {}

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

    /** Returns whether unknown keys pass, whatever the record's unions or its package say. */
    default boolean takesUnknownKeys() {
      return false;
    }

    /** Returns a component's slot with its values spelled as that library does. */
    default Slot respell(ComponentSource component, Slot slot, boolean isRead) {
      return slot;
    }

    /** Returns the method that gives what is written for a component. */
    default String getterOf(ComponentSource component) {
      return component.name();
    }

    /** Returns when a component is left out. */
    default Omission omissionOf(ComponentSource component) {
      return Omission.USUAL;
    }

    /** Returns the properties that methods derive. The one member of each is its method. */
    default List<ComponentSource> derived() {
      return List.of();
    }

    /** Returns the static method that makes the record, if its constructor does not. */
    default Optional<String> factory() {
      return Optional.empty();
    }

    /** Returns components in the order that they are written. */
    default List<Component> inOrder(List<Component> components) {
      return components;
    }
  }
}
