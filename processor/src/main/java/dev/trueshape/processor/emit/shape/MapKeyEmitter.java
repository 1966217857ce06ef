package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.Optional;

/** What the keys of a map are called in the data, and what a schema says of them. */
final class MapKeyEmitter {
  private final MapShape shape;
  private final ValueEmitter key;

  MapKeyEmitter(MapShape shape, ValueEmitter key) {
    this.shape = shape;
    this.key = key;
  }

  /** Returns whether a key's name in the data is other than the key's own text. */
  boolean hasOtherName() {
    return !shape.brands().isEmpty() || shape.isNamedByValidator() || needsNaming(shape.bareKey());
  }

  private static boolean needsNaming(Shape bare) {
    return bare instanceof EnumShape
        || bare.leaf().filter(leaf -> leaf.isText() && leaf != LeafType.UUID_TEXT).isPresent();
  }

  /** Writes a method that takes the brands off a key, and names what is left. */
  void defineName(MethodSpec.Builder method) {
    method.returns(Object.class).addParameter(Object.class, "key");
    if (shape.isNamedByValidator()) {
      method.addStatement(
          "return key instanceof $T ? nameOfKey($L, key) : key",
          Literal.raw(shape.key().type()),
          key.validator());
      return;
    }
    for (MapShape.Wrapping brand : shape.brands()) {
      method
          .beginControlFlow("if (key instanceof $T given)", brand.type())
          .addStatement("key = given.$L()", brand.accessor())
          .endControlFlow();
    }
    Shape bare = shape.bareKey();
    if (needsNaming(bare)) {
      CodeBlock name =
          ValueEmitter.of(key.owner, Slot.of(bare), key.stem).asName(CodeBlock.of("given"));
      method.addStatement("return key instanceof $T given ? $L : key", bare.type(), name);
    } else {
      method.addStatement("return key");
    }
  }

  /** Returns the schema of the keys, unless any string will do. */
  Optional<SchemaNode> schema(SchemaCode references) {
    Shape bare = shape.bareKey();
    if (bare instanceof EnumShape type && type.numbered()) {
      return Optional.of(
          type.fallback().isEmpty() && type.isKnown()
              ? SchemaNode.of("enum", type.names())
              : SchemaNode.of("pattern", MapEmitter.INTEGER_TEXT));
    } else if (bare instanceof ScalarShape && bare.family() == TypeFamily.INTEGER) {
      return Optional.of(SchemaNode.of("pattern", MapEmitter.INTEGER_TEXT));
    }
    boolean isOpen =
        shape.key().shape() instanceof ScalarShape
            && bare.family() == TypeFamily.STRING
            && key.constraints().isEmpty();
    return isOpen ? Optional.empty() : Optional.of(key.schema(references));
  }
}
