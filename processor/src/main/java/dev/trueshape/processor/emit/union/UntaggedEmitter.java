package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.spi.Variants;
import java.util.List;
import java.util.stream.IntStream;

/** A union that is told apart by the kind, the length or the keys of its data. */
final class UntaggedEmitter implements FormEmitter {
  private final VariantSelectors selectors;

  UntaggedEmitter(VariantSelectors selectors) {
    this.selectors = selectors;
  }

  /** Writes {@code Variants.untagged().kind(0, "string").keys(1, "id")}. */
  @Override
  public CallChain table() {
    CallChain table =
        new CallChain(
            ClassName.get(Variants.Shapes.class), CodeBlock.of("$T.untagged()", Variants.class));
    for (int variant = 0; variant < selectors.size(); variant++) {
      for (Kind kind : selectors.kinds(variant)) {
        table.add("kind($L, $S)", variant, kind.label());
      }
      if (selectors.isChosenByLength(variant)) {
        DataOutline array = selectors.outline(variant);
        table.add("length($L, $L, $L)", variant, array.minItems(), array.maxItems());
      }
      if (!selectors.keys(variant).isEmpty()) {
        table.add("keys($L, $L)", variant, Literal.list(selectors.keys(variant)));
      }
    }
    return table;
  }

  /** A rest or a map may hold the key of another variant, and its own may be hidden. */
  @Override
  public CodeBlock beforeWriting(CodeBlock table) {
    return CodeBlock.builder().addStatement("out.asVariant($L, variant)", table).build();
  }

  /** An object with the keys of two variants is neither, and one with any is not the catch-all. */
  @Override
  public void describe(SchemaNode union, List<SchemaNode> variants) {
    List<List<String>> keys =
        IntStream.range(0, variants.size())
            .mapToObj(selectors::keys)
            .filter(each -> !each.isEmpty())
            .toList();
    if (keys.isEmpty()) {
      return;
    }
    SchemaNode keyed =
        SchemaNode.havingAny(keys.stream().flatMap(List::stream).toList()).with("type", "object");
    for (int variant = 0; variant < variants.size(); variant++) {
      if (selectors.kinds(variant).contains(Kind.OBJECT)) {
        variants.get(variant).with("not", keyed);
      }
    }
    if (keys.size() > 1) {
      union
          .with("if", keyed)
          .with("then", SchemaNode.of("oneOf", keys.stream().map(SchemaNode::havingAny).toList()));
    }
  }
}
