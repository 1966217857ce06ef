package dev.trueshape.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.model.Quoted;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.spi.EnumNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An enum, whose constants travel as their names. */
final class EnumEmitter extends SingleCallEmitter {
  private final Shape.Enumeration shape;
  private @Nullable CodeBlock table;

  EnumEmitter(ClassScope scope, Slot slot, String stem, Shape.Enumeration shape) {
    super(scope, slot, stem);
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
      Chain chain = new Chain(tableType, CodeBlock.of("$T.of($T.class)", EnumNames.class, type));
      for (Shape.Enumeration.Constant constant : shape.constants()) {
        if (!constant.names().main().equals(constant.name())) {
          chain.add("key($L, $L)", Quoted.of(constant.name()), Quoted.of(constant.names().main()));
        }
        constant
            .names()
            .aliases()
            .forEach(
                alias -> chain.add("alias($L, $L)", Quoted.of(constant.name()), Quoted.of(alias)));
      }
      table =
          scope.constant(
              type.simpleName() + "_NAMES", tableType, chain.toCode(scope::staticHelper));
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
  boolean writesNull() {
    return false;
  }

  @Override
  CodeBlock asName(CodeBlock value) {
    CodeBlock name = CodeBlock.of("$L.nameOf($L)", table(), value);
    return slot.nullable() ? CodeBlock.of("$L == null ? null : $L", value, name) : name;
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    List<String> names =
        shape.constants().stream().flatMap(each -> each.names().all().stream()).toList();
    return SchemaNode.ofType("string").with("enum", names);
  }
}
