package dev.trueshape.processor.read;

import dev.trueshape.processor.model.Shape.Sequence.Container;
import dev.trueshape.processor.model.Wrapper;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Recognizes the types that hold other values. */
final class Containers {
  private static final Map<String, Container> COLLECTIONS =
      Map.of(
          "java.util.List",
          Container.LIST,
          "java.util.Collection",
          Container.COLLECTION,
          "java.util.Set",
          Container.SET);

  private Containers() {}

  static Optional<Wrapper> wrapperOf(TypeMirror type) {
    return Wrapper.named(nameOf(type));
  }

  static Optional<Container> collectionOf(TypeMirror type) {
    return Optional.ofNullable(COLLECTIONS.get(nameOf(type)));
  }

  static boolean isCollection(TypeMirror type) {
    return collectionOf(type).isPresent();
  }

  static boolean isMap(TypeMirror type) {
    return nameOf(type).equals(Map.class.getName());
  }

  /** Returns whether a type is an array that travels as one, as {@code byte[]} does not. */
  static boolean isSequenceArray(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        && ((ArrayType) type).getComponentType().getKind() != TypeKind.BYTE;
  }

  private static String nameOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? World.elementOf(type).getQualifiedName().toString()
        : "";
  }
}
