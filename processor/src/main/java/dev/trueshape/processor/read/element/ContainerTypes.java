package dev.trueshape.processor.read.element;

import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.SequenceShape.Container;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Recognizes the types that hold other values. */
public final class ContainerTypes {
  private static final Map<String, Container> COLLECTIONS =
      Map.of(
          "java.util.List",
          Container.LIST,
          "java.util.Collection",
          Container.COLLECTION,
          "java.util.Set",
          Container.SET);

  private ContainerTypes() {}

  public static Optional<OptionalType> wrapperOf(TypeMirror type) {
    return OptionalType.named(nameOf(type));
  }

  public static Optional<Container> collectionOf(TypeMirror type) {
    return Optional.ofNullable(COLLECTIONS.get(nameOf(type)));
  }

  public static boolean isCollection(TypeMirror type) {
    return collectionOf(type).isPresent();
  }

  public static boolean isMap(TypeMirror type) {
    return nameOf(type).equals(Map.class.getName());
  }

  /** Returns whether a type is an array that travels as one, as {@code byte[]} does not. */
  public static boolean isSequenceArray(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        && ((ArrayType) type).getComponentType().getKind() != TypeKind.BYTE;
  }

  private static String nameOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Mirrors.elementOf(type).getQualifiedName().toString()
        : "";
  }
}
