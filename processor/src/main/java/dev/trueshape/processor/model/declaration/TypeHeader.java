package dev.trueshape.processor.model.declaration;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.processor.diagnostic.Site;
import java.util.List;
import java.util.Set;

/**
 * What every validated type has.
 *
 * @param isPublic whether code in any package can name the type
 * @param modifiable whether the collections that it reads may be changed, as Jackson's may
 * @param lints the compiler warnings that using the type and its parts would draw
 * @param namesInUse the simple names of the types and root packages that the validator refers to
 * @param inherited a digest of what the type takes from its unions
 */
public record TypeHeader(
    ClassName name,
    List<TypeVariableName> variables,
    ClassName validator,
    boolean isPublic,
    boolean modifiable,
    String doc,
    Set<String> lints,
    Set<String> namesInUse,
    String inherited,
    Site site) {

  /** Returns the type, with its own variables as arguments. */
  public TypeName type() {
    return applied(name);
  }

  /** Returns the validator's type, with those same arguments. */
  public TypeName validatorType() {
    return applied(validator);
  }

  private TypeName applied(ClassName raw) {
    return variables.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, variables.toArray(TypeName[]::new));
  }
}
