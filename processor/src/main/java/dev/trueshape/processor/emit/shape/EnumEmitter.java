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

/** An enum, whose constants travel as their names or their numbers. */
public final class EnumEmitter extends SingleCallEmitter {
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
  public static CodeBlock tableOf(ClassMembers owner, EnumShape shape) {
    ClassName type = shape.type();
    TypeName tableType = ParameterizedTypeName.get(ClassName.get(EnumNames.class), type);
    CallChain chain =
        new CallChain(tableType, CodeBlock.of("$T.of($T.class)", EnumNames.class, type));
    boolean computed = shape.methods().namer().isPresent();
    for (EnumShape.Constant constant : shape.constants()) {
      CodeBlock javaName = StringLiteral.of(constant.name());
      String main = constant.names().main();
      if (shape.numbered() && !computed) {
        chain.add("number($L, $L)", javaName, main);
      } else if (!main.equals(computed ? "" : constant.name())) {
        chain.add("key($L, $L)", javaName, StringLiteral.of(main));
      }
      constant
          .names()
          .aliases()
          .forEach(alias -> chain.add("alias($L, $L)", javaName, StringLiteral.of(alias)));
    }
    EnumMethodsEmitter.addTo(chain, owner, shape);
    shape.fallback().ifPresent(name -> chain.add("fallback($L)", StringLiteral.of(name)));
    return owner.constant(
        type.simpleName() + "_NAMES", tableType, chain.toCode(owner::staticHelper));
  }

  private CodeBlock table() {
    if (table == null) {
      table = tableOf(owner, shape);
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
    return CodeBlock.of("$L.value($L)", writer, asTag(value));
  }

  @Override
  public CodeBlock asTag(CodeBlock value) {
    return shape.numbered() ? CodeBlock.of("$L.numberOf($L)", table(), value) : asName(value);
  }

  @Override
  CodeBlock asName(CodeBlock value) {
    return CodeBlock.of("$L.nameOf($L)", table(), value);
  }

  /** With a fallback any value of the kind is valid, and the known ones are still worth telling. */
  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    if (!shape.isKnown()) {
      return references.referTo(CodeBlock.of("enumOf($T.class, $L)", shape.type(), table()));
    }
    String type = shape.numbered() ? "integer" : "string";
    SchemaNode known =
        SchemaNode.ofType(type)
            .with(
                "enum",
                shape.numbered()
                    ? shape.names().stream().map(Integer::valueOf).toList()
                    : shape.names());
    return shape.fallback().isEmpty()
        ? known
        : SchemaNode.of("anyOf", List.of(known, SchemaNode.ofType(type)));
  }
}
