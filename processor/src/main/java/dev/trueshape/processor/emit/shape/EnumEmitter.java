package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.EnumNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An enum, whose constants travel as their names. */
final class EnumEmitter extends SingleCallEmitter {
  private final EnumShape shape;
  private @Nullable CodeBlock table;

  EnumEmitter(ClassMembers owner, Slot slot, String stem, EnumShape shape) {
    super(owner, slot, stem);
    this.shape = shape;
  }

  /**
   * Writes {@code EnumNames.of(Country.class).key("CA", "ca")}, as a constant. Naming {@code
   * Country.CA} there would initialize the enum, which may be waiting for this validator.
   */
  private CodeBlock table() {
    if (table == null) {
      ClassName type = shape.type();
      TypeName tableType = ParameterizedTypeName.get(ClassName.get(EnumNames.class), type);
      CallChain chain =
          new CallChain(tableType, CodeBlock.of("$T.of($T.class)", EnumNames.class, type));
      for (EnumShape.Constant constant : shape.constants()) {
        if (!constant.names().main().equals(constant.name())) {
          chain.add(
              "key($L, $L)",
              StringLiteral.of(constant.name()),
              StringLiteral.of(constant.names().main()));
        }
        constant
            .names()
            .aliases()
            .forEach(
                alias ->
                    chain.add(
                        "alias($L, $L)",
                        StringLiteral.of(constant.name()),
                        StringLiteral.of(alias)));
      }
      table =
          owner.constant(
              type.simpleName() + "_NAMES", tableType, chain.toCode(owner::staticHelper));
    }
    return table;
  }

  @Override
  CodeBlock readCall() {
    return CodeBlock.of("in.readEnum($L)", table());
  }

  @Override
  CodeBlock checkCall(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("$L.expect($L, $T.class)", cursor, value, shape.type());
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    return CodeBlock.of("$L.value($L.nameOf($L))", writer, table(), value);
  }

  @Override
  public CodeBlock asName(CodeBlock value) {
    return CodeBlock.of("$L.nameOf($L)", table(), value);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    List<String> names =
        shape.constants().stream().flatMap(each -> each.names().all().stream()).toList();
    return SchemaNode.ofType("string").with("enum", names);
  }
}
