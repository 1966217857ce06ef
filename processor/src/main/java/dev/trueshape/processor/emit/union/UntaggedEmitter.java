package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.record.TagEmitter;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.EnumEmitter;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.spi.Variants;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A union that is told apart by the kind, the name, the length or the keys of its data. */
final class UntaggedEmitter implements FormEmitter {
  private final ClassMembers owner;
  private final List<TagLayer> layers;
  private final VariantSelectors selectors;

  UntaggedEmitter(ClassMembers owner, List<TagLayer> layers, VariantSelectors selectors) {
    this.layers = layers;
    this.owner = owner;
    this.selectors = selectors;
  }

  /** Writes {@code Variants.untagged().kind(0, "string").keys(1, "id")}. */
  @Override
  public CallChain table() {
    CallChain table =
        new CallChain(
            ClassName.get(Variants.Shapes.class), CodeBlock.of("$T.untagged()", Variants.class));
    IntStream.range(0, selectors.size()).forEach(variant -> addVariant(table, variant));
    layers.forEach(layer -> table.add("within($L)", new TagEmitter(owner, layers).tableOf(layer)));
    return table;
  }

  private void addVariant(CallChain table, int variant) {
    selectors.kinds(variant).forEach(kind -> table.add("kind($L, $S)", variant, kind.label()));
    selectors
        .names(variant)
        .ifPresent(type -> table.add("names($L, $L)", variant, EnumEmitter.tableOf(owner, type)));
    if (selectors.isChosenByLength(variant)) {
      DataOutline array = selectors.outline(variant);
      table.add("length($L, $L, $L)", variant, array.minItems(), array.maxItems());
    }
    if (!selectors.keys(variant).isEmpty()) {
      table.add("keys($L, $L)", variant, Literal.list(selectors.keys(variant)));
    }
    selectors
        .declared(variant)
        .ifPresent(
            keys ->
                table.add(
                    "declares($L$L$L)", variant, keys.isEmpty() ? "" : ", ", Literal.list(keys)));
    selectors
        .needs(variant)
        .forEach(names -> table.add("needs($L, $L)", variant, Literal.list(names)));
  }

  /** A rest or a map may hold the key of another variant, and its own may be hidden. */
  @Override
  public CodeBlock beforeWriting(CodeBlock table) {
    // Jackson writes a variant whether or not it could be deduced again.
    return selectors.isDeduced()
        ? CodeBlock.of("out.leavesOutData();\n")
        : CodeBlock.of("out.asVariant($L, variant);\n", table);
  }

  /** Data may fit the schema of one variant, and yet choose another, or none. */
  @Override
  public void describe(SchemaNode union, List<SchemaNode> variants) {
    DeductionSchema.describe(selectors, variants);
    List<List<String>> keys =
        indexes().mapToObj(selectors::keys).filter(each -> !each.isEmpty()).toList();
    List<String> names =
        indexes()
            .mapToObj(selectors::names)
            .flatMap(Optional::stream)
            .flatMap(type -> type.names().stream())
            .toList();
    for (int variant = 0; variant < variants.size(); variant++) {
      SchemaNode schema = variants.get(variant);
      if (selectors.outline(variant).is(Kind.OBJECT) && selectors.keys(variant).isEmpty()) {
        if (!keys.isEmpty()) {
          schema.with("not", havingAny(keys));
        }
        rivalsOf(variant).forEach(rival -> schema.with("not", rival));
      }
      if (selectors.kinds(variant).contains(Kind.STRING) && !names.isEmpty()) {
        schema.with("not", SchemaNode.of("enum", names));
      }
      selectors
          .names(variant)
          .filter(type -> type.fallback().isPresent())
          .ifPresent(type -> schema.with("enum", type.names()));
    }
    if (keys.size() > 1) {
      union
          .with("if", havingAny(keys))
          .with("then", SchemaNode.of("oneOf", keys.stream().map(SchemaNode::havingAny).toList()));
    }
  }

  private IntStream indexes() {
    return IntStream.range(0, selectors.size());
  }

  private static SchemaNode havingAny(List<List<String>> keys) {
    return SchemaNode.havingAny(keys.stream().flatMap(List::stream).toList())
        .with("type", "object");
  }

  /**
   * Returns the objects that have all the keys of another variant, which this one does not need.
   */
  private List<SchemaNode> rivalsOf(int variant) {
    return indexes()
        .filter(other -> !selectors.includes(variant, other))
        .mapToObj(other -> SchemaNode.havingAll(selectors.needs(other)))
        .toList();
  }
}
