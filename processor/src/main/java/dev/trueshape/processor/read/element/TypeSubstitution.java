package dev.trueshape.processor.read.element;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Puts types in the place of type variables, for which the compiler's API has no method. */
public record TypeSubstitution(Types types, Map<Element, TypeMirror> replacements) {

  public static TypeSubstitution of(
      Types types, List<? extends Element> variables, List<? extends TypeMirror> arguments) {
    Map<Element, TypeMirror> replacements = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      replacements.put(variables.get(i), arguments.get(i));
    }
    return new TypeSubstitution(types, replacements);
  }

  /** Returns whether each replacement is within the bounds of its variable. */
  public boolean isWithinBounds() {
    return replacements.entrySet().stream()
        .allMatch(
            each ->
                ((TypeParameterElement) each.getKey())
                    .getBounds().stream()
                        .allMatch(bound -> types.isSubtype(each.getValue(), apply(bound))));
  }

  private TypeMirror apply(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> replacements.getOrDefault(((TypeVariable) type).asElement(), type);
      case ARRAY -> types.getArrayType(apply(((ArrayType) type).getComponentType()));
      case WILDCARD -> applyToWildcard((WildcardType) type);
      case DECLARED -> applyToArguments((DeclaredType) type);
      default -> type;
    };
  }

  private TypeMirror applyToWildcard(WildcardType type) {
    TypeMirror upper = type.getExtendsBound();
    TypeMirror lower = type.getSuperBound();
    return types.getWildcardType(
        upper == null ? null : apply(upper), lower == null ? null : apply(lower));
  }

  private TypeMirror applyToArguments(DeclaredType type) {
    TypeMirror[] arguments =
        type.getTypeArguments().stream().map(this::apply).toArray(TypeMirror[]::new);
    return arguments.length == 0 ? type : types.getDeclaredType(Mirrors.elementOf(type), arguments);
  }
}
