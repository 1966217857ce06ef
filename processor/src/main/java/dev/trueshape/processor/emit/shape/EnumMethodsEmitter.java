package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.model.shape.EnumMethods;
import dev.trueshape.processor.model.shape.EnumShape;
import java.util.function.Consumer;

/** The functions by which an enum's table asks the enum's own members. */
final class EnumMethodsEmitter {
  private EnumMethodsEmitter() {}

  /** Writes {@code namedBy(Status::code, false).foundBy(StockValidator::findStatus)}. */
  static void addTo(CallChain table, ClassMembers owner, EnumShape shape) {
    shape
        .methods()
        .namer()
        .ifPresent(
            namer ->
                table.add("namedBy($L, $L)", nameBy(owner, shape.type(), namer), shape.numbered()));
    shape
        .methods()
        .creator()
        .ifPresent(creator -> table.add("foundBy($L)", findBy(owner, shape.type(), creator)));
  }

  /** Jackson reads a private member too. In a named module only the enum's own may do that. */
  private static CodeBlock nameBy(ClassMembers owner, ClassName type, EnumMethods.Namer namer) {
    if (namer.reachable()) {
      return CodeBlock.of("given -> given.$L$L", namer.name(), namer.isField() ? "" : "()");
    }
    return reference(
        owner,
        "nameOf" + type.simpleName(),
        type,
        method ->
            method
                .returns(Object.class)
                .addParameter(type, "given")
                .beginControlFlow("try")
                .addStatement(
                    "$T value = $T.class.getDeclared$L($S)",
                    namer.isField()
                        ? java.lang.reflect.Field.class
                        : java.lang.reflect.Method.class,
                    type,
                    namer.isField() ? "Field" : "Method",
                    namer.name())
                .addStatement("value.setAccessible(true)")
                .addStatement("return value.$L(given)", namer.isField() ? "get" : "invoke")
                .nextControlFlow("catch ($T e)", ReflectiveOperationException.class)
                .addStatement("throw new $T(e)", IllegalStateException.class)
                .endControlFlow());
  }

  /** A creator throws for what it does not know, and its message would quote that. */
  private static CodeBlock findBy(ClassMembers owner, ClassName type, EnumMethods.Creator creator) {
    TypeName parameter = creator.parameter();
    CodeBlock argument =
        parameter.box().isBoxedPrimitive()
            ? CodeBlock.of("$T.valueOf(value)", parameter.box())
            : CodeBlock.of("value");
    return reference(
        owner,
        "find" + type.simpleName(),
        type,
        method ->
            method
                .returns(type)
                .addParameter(String.class, "value")
                .beginControlFlow("try")
                .addStatement(
                    "return $T.$L($L)",
                    type,
                    creator.name(),
                    parameter.isPrimitive()
                        ? CodeBlock.of("($T) $L", parameter, argument)
                        : argument)
                .nextControlFlow("catch ($T e)", Exception.class)
                .addStatement("return null")
                .endControlFlow());
  }

  private static CodeBlock reference(
      ClassMembers owner, String name, ClassName type, Consumer<MethodSpec.Builder> definition) {
    return CodeBlock.of(
        "$T::$L", owner.header.validator(), owner.sharedHelper(name, type, definition));
  }
}
