package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.trueshape.Validators;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.Spelling;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.TextType;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One of the JDK's scalars: a boolean, a number, a string, or a type with a standard text. A
 * subclass spells one otherwise.
 */
class ScalarEmitter extends SingleCallEmitter {
  /** The validators that {@link Validators} has ready. */
  private static final Map<LeafType, String> READY =
      Map.of(
          LeafType.STRING, "string",
          LeafType.BOOLEAN, "bool",
          LeafType.INT, "int32",
          LeafType.LONG, "int64",
          LeafType.DOUBLE, "float64",
          LeafType.BIG_DECIMAL, "decimal");

  final LeafType leaf;

  ScalarEmitter(ClassMembers owner, Slot slot, String stem, LeafType leaf) {
    super(owner, slot, stem);
    this.leaf = leaf;
  }

  /** Returns the constant that parses and formats a type's standard text. */
  static CodeBlock textType(ClassMembers owner, LeafType leaf) {
    return textConstant(
        owner,
        leaf,
        leaf.name().replace("_TEXT", "") + "_TEXT",
        CodeBlock.of("$T.of($T.class)", TextType.class, leaf.boxed()));
  }

  /** Returns the constant that parses and formats this slot's text. */
  CodeBlock textType() {
    return textType(owner, leaf);
  }

  final CodeBlock textConstant(String name, CodeBlock initializer) {
    return textConstant(owner, leaf, name, initializer);
  }

  private static CodeBlock textConstant(
      ClassMembers owner, LeafType leaf, String name, CodeBlock initializer) {
    return owner.constant(
        name, ParameterizedTypeName.get(ClassName.get(TextType.class), leaf.boxed()), initializer);
  }

  @Override
  CodeBlock asName(CodeBlock value) {
    return leaf.isText() ? CodeBlock.of("$L.format($L)", textType(), value) : value;
  }

  @Override
  TypeName readType() {
    return leaf.unboxed();
  }

  @Override
  CodeBlock readCall() {
    return CodeBlock.of("in.$L($L)", leaf.reader(), leaf.isText() ? textType() : "");
  }

  @Override
  public CodeBlock check(CodeBlock cursor, CodeBlock value) {
    if (slot.type().isPrimitive() && !leaf.isFloating()) {
      return constraints().apply(cursor, value); // Java's type has seen to the rest.
    }
    boolean takesTwoCalls = leaf.isFloating() && !slot.type().isPrimitive();
    return takesTwoCalls ? checkInHelper(cursor, value) : super.check(cursor, value);
  }

  @Override
  CodeBlock checkCall(CodeBlock cursor, CodeBlock value) {
    boolean isBig = leaf == LeafType.BIG_DECIMAL || leaf == LeafType.BIG_INTEGER;
    String expect = isBig ? "expectWithinLimit" : leaf.isText() ? "expectText" : "expect";
    return slot.type().isPrimitive()
        ? CodeBlock.of("$L.expectFinite($L)", cursor, value)
        : CodeBlock.of("$L.$L($L, $T.class)", cursor, expect, value, leaf.boxed());
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * if (in.expect(value, String.class)) { constrainName(in, (String) value); }
   * }</pre>
   */
  @Override
  void checkBody(CodeBlock.Builder code) {
    boolean primitive = slot.type().isPrimitive();
    CodeBlock operand = primitive ? VALUE : CodeBlock.of("($T) value", leaf.boxed());
    CodeBlock finite = CodeBlock.of("in.expectFinite($L)", operand);
    boolean boxedFloating = leaf.isFloating() && !primitive;
    if (constraints().isEmpty() && !boxedFloating) {
      code.addStatement(checkCall(IN, VALUE));
    } else if (constraints().isEmpty()) {
      code.beginControlFlow("if ($L)", checkCall(IN, VALUE)).addStatement(finite).endControlFlow();
    } else {
      code.beginControlFlow(
              boxedFloating ? "if ($1L && $2L)" : "if ($1L$2L)",
              checkCall(IN, VALUE),
              boxedFloating ? finite : "")
          .add(
              constraints()
                  .apply(IN, slot.trim() ? CodeBlock.of("($L).strip()", operand) : operand))
          .endControlFlow();
    }
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    if (leaf.isText()) {
      return CodeBlock.of("$L.text($L, $L)", writer, textType(), value);
    }
    boolean isUnboxed =
        slot.type().isPrimitive()
            && (leaf.family() == TypeFamily.INTEGER || leaf == LeafType.DOUBLE);
    return CodeBlock.of(
        "$L.$L($L)", writer, isUnboxed ? "number" : slot.trim() ? "trimmed" : "value", value);
  }

  @Override
  CodeBlock validator() {
    String ready = READY.get(leaf);
    return ready != null && isPlain() && !(slot.shape() instanceof Spelling)
        ? CodeBlock.of("$T.$L()", Validators.class, ready)
        : super.validator();
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    SchemaNode schema =
        SchemaNode.ofType(leaf.family() == TypeFamily.INTEGER ? "integer" : leaf.kind().label());
    if (leaf.kind() == Kind.STRING) {
      textKeywords().forEach((keyword, value) -> schema.with((String) keyword, value));
    }
    // The limits of the Java type are worth stating only where no constraint is tighter.
    Range own = leaf.range();
    Range allowed = own.and(slot.range());
    if (own.low() != null && own.low().equals(allowed.low())) {
      schema.with("minimum", own.low().value());
    }
    if (own.high() != null && own.high().equals(allowed.high())) {
      schema.with("maximum", own.high().value());
    }
    return schema;
  }

  /** Returns what the runtime's own validator of this type says of its text. */
  private Map<?, ?> textKeywords() {
    String json = Validators.forType(leaf.javaClass()).jsonSchema();
    Map<?, ?> keywords =
        new LinkedHashMap<>((Map<?, ?>) Validators.any().validateJson(json).orElseThrow());
    keywords.remove("$schema");
    return keywords;
  }
}
