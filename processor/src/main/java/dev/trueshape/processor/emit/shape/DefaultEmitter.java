package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.model.shape.DefaultData;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.StringLiteral;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The expression for a {@code @Default}. */
public final class DefaultEmitter {
  private final ValueEmitter emitter;
  private final ClassMembers owner;
  private final Slot slot;

  private DefaultEmitter(ValueEmitter emitter) {
    this.emitter = emitter;
    this.owner = emitter.owner;
    this.slot = DefaultData.unwrap(emitter.slot);
  }

  public static CodeBlock of(ValueEmitter emitter, String text) {
    DefaultEmitter self = new DefaultEmitter(emitter);
    Object data = DefaultData.parse(emitter.slot, text).orElseThrow();
    boolean hasItems =
        data instanceof List<?> items
            ? !items.isEmpty()
            : data instanceof Map<?, ?> map && !map.isEmpty();
    if (hasItems
        || (self.owner.header.modifiable() && (data instanceof List || data instanceof Map))) {
      return self.readFrom(text);
    } else if (!(emitter.slot.shape() instanceof OptionalShape maybe)) {
      return data == null ? CodeBlock.of("null") : self.literal(data);
    } else {
      return data == null
          ? maybe.wrapper().absent()
          : CodeBlock.of("$T.of($L)", maybe.wrapper().type(), self.literal(data));
    }
  }

  /** A collection with items is read from its text, so it is just what the same data would give. */
  private CodeBlock readFrom(String json) {
    CodeBlock value =
        CodeBlock.of(
            "$L.validateJson($L).orElseThrow()", emitter.validator(), StringLiteral.of(json));
    boolean isMutable =
        owner.header.modifiable()
            || slot.flatten()
                .anyMatch(
                    each ->
                        each.type() instanceof ArrayTypeName
                            || each.shape().leaf().equals(Optional.of(LeafType.DATE)));
    if (isMutable || owner.isGeneric()) {
      return method(emitter.slot.type(), CodeBlock.of("return $L;\n", value));
    }
    boolean hasEnum = slot.flatten().anyMatch(each -> each.shape() instanceof EnumShape);
    return hasEnum ? onFirstUse(value) : constant(emitter.slot.type(), value);
  }

  /** A constant would initialize the enum, which may be waiting for this validator. */
  private CodeBlock onFirstUse(CodeBlock value) {
    TypeName type = emitter.slot.type();
    String field = owner.cache(emitter.stem + "Default", type);
    return method(
        type,
        CodeBlock.builder()
            .beginControlFlow("if ($L == null)", field)
            .addStatement("$L = $L", field, value)
            .endControlFlow()
            .addStatement("return $L", field)
            .build());
  }

  private CodeBlock method(TypeName type, CodeBlock body) {
    return CodeBlock.of(
        "$L()", emitter.helper("defaultOf", method -> method.returns(type).addCode(body)));
  }

  private CodeBlock literal(Object data) {
    Shape shape = slot.shape();
    if (shape instanceof EnumShape type) {
      CodeBlock constant = CodeBlock.of("$T.$L", type.type(), type.find(data).orElseThrow().name());
      return owner.mayObscure(type.type())
          ? method(type.type(), CodeBlock.of("return $L;\n", constant))
          : constant;
    } else if (shape instanceof SequenceShape sequence) {
      return switch (sequence.container()) {
        case ARRAY -> Literal.newArray(slot.type(), 0);
        case SET -> CodeBlock.of("$T.emptySet()", Collections.class);
        case LIST, COLLECTION -> CodeBlock.of("$T.emptyList()", Collections.class);
      };
    } else if (shape instanceof MapShape) {
      return CodeBlock.of("$T.emptyMap()", Collections.class);
    }
    LeafType leaf = shape.leaf().orElseThrow();
    if (leaf.isText()) {
      CodeBlock parsed =
          CodeBlock.of("$L.parse($L)", ScalarEmitter.textType(owner, leaf), Literal.of(data));
      return leaf == LeafType.BYTES || leaf == LeafType.DATE
          ? parsed
          : constant(leaf.boxed(), parsed);
    } else if (data instanceof BigDecimal number) {
      return number(leaf, number);
    } else if (leaf == LeafType.CHAR) {
      return CodeBlock.of("(char) $L", (int) ((String) data).charAt(0));
    }
    return Literal.of(slot.trim() ? ((String) data).strip() : data);
  }

  private CodeBlock number(LeafType leaf, BigDecimal number) {
    return switch (leaf) {
      case INT -> CodeBlock.of("$L", number.intValueExact());
      case LONG -> CodeBlock.of("$LL", number.longValueExact());
      case FLOAT -> CodeBlock.of("$Lf", number.floatValue() == 0 ? 0 : number);
      case DOUBLE -> CodeBlock.of("$Ld", number.doubleValue() == 0 ? 0 : number);
      case BIG_DECIMAL ->
          constant(leaf.boxed(), CodeBlock.of("new $T($S)", BigDecimal.class, number));
      case BIG_INTEGER ->
          constant(
              leaf.boxed(), CodeBlock.of("new $T($S)", BigInteger.class, number.toBigInteger()));
      default -> CodeBlock.of("($T) $L", leaf.unboxed(), number.intValueExact());
    };
  }

  private CodeBlock constant(TypeName type, CodeBlock initializer) {
    return owner.constant(emitter.stem + "_DEFAULT", type, initializer);
  }
}
