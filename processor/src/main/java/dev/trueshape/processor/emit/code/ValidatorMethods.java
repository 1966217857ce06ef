package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.Validator;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The methods that a validator overrides. */
public final class ValidatorMethods {
  private ValidatorMethods() {}

  public static TypeName validatorOf(TypeName type) {
    return ParameterizedTypeName.get(ClassName.get(Validator.class), type.box());
  }

  public static MethodSpec read(TypeName type, CodeBlock body) {
    return hook("read", body).returns(type.box()).addParameter(Cursor.class, "in").build();
  }

  public static MethodSpec check(CodeBlock body) {
    return hook("check", body)
        .addParameter(Cursor.class, "in")
        .addParameter(Object.class, "value")
        .build();
  }

  public static MethodSpec write(TypeName type, CodeBlock body) {
    return hook("write", body)
        .addParameter(JsonWriter.class, "out")
        .addParameter(type.box(), "value")
        .build();
  }

  /** Returns the method that says so, if a validator's text is sure to read back. */
  public static List<MethodSpec> fidelity(boolean assured) {
    return assured
        ? List.of(
            hook("writesFaithfully", CodeBlock.of("return true;\n")).returns(boolean.class).build())
        : List.of();
  }

  public static MethodSpec describe(CodeBlock schema) {
    return hook("describe", CodeBlock.of("return $L;\n", schema)).returns(Schema.class).build();
  }

  private static MethodSpec.Builder hook(String name, CodeBlock body) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .addCode(body);
  }
}
