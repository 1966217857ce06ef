package dev.trueshape.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.Outlines;
import dev.trueshape.processor.model.Selectors;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.model.Union;
import dev.trueshape.spi.Variants;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A sealed interface, which picks a variant and leaves the rest to that variant's validator. */
final class UnionEmitter implements Body {
  /** HotSpot does not compile a method of more than 8,000 bytes. */
  private static final int VARIANTS_PER_METHOD = 150;

  private final ClassScope scope;
  private final Union union;
  private final Optional<Selectors> selectors;
  private final List<CodeBlock> validators;
  private final TypeName validatorType;
  private final String variantAt;
  private final String indexOf;
  private final CodeBlock variantTable;

  UnionEmitter(ClassScope scope, Union union, Outlines outlines) {
    this.scope = scope;
    this.union = union;
    this.selectors =
        union instanceof Union.Untagged untagged
            ? Selectors.of(untagged, outlines)
            : Optional.empty();
    this.validators =
        union.variants().stream()
            .map(
                variant ->
                    new DelegateEmitter(
                            scope, Slot.of(variant.shape()), rawType(variant).simpleName())
                        .delegate())
            .toList();
    this.validatorType = Hooks.validatorOf(WildcardTypeName.subtypeOf(scope.header.type()));
    this.variantAt = variantAt(0);
    this.indexOf = indexOf(0);
    Chain chain = selectors.map(this::shapeTable).orElseGet(this::tagTable);
    this.variantTable =
        scope.constant(
            "VARIANTS", ClassName.get(Variants.class), chain.toCode(scope::staticHelper));
  }

  private static ClassName rawType(Union.Variant variant) {
    return ((Shape.Reference) variant.shape()).rawType();
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * int variant = in.peekVariant(VARIANTS);
   * return variant < 0 ? null : read(variantAt(variant), in);
   * }</pre>
   */
  @Override
  public CodeBlock read() {

    return new TagEmitter(scope, union.layers())
        .require().toBuilder()
            .addStatement("int variant = in.peekVariant($L)", variantTable)
            .addStatement("return variant < 0 ? null : read($L(variant), in)", variantAt)
            .build();
  }

  private Chain tagTable() {
    Union.Tagged tagged = (Union.Tagged) union;
    Chain table = TagEmitter.table(tagged.tagging().key());
    tagged
        .variants()
        .forEach(variant -> TagEmitter.addVariant(table, variant.choice(), tagged.foreignTags()));
    return table;
  }

  private Chain shapeTable(Selectors by) {
    Chain table =
        new Chain(
            ClassName.get(Variants.Shapes.class), CodeBlock.of("$T.untagged()", Variants.class));
    for (int variant = 0; variant < validators.size(); variant++) {
      for (Kind kind : by.kinds(variant)) {
        table.add("kind($L, $S)", variant, kind.label());
      }
      if (by.isChosenByLength(variant)) {
        table.add(
            "length($L, $L, $L)",
            variant,
            by.outline(variant).minItems(),
            by.outline(variant).maxItems());
      }
      if (!by.keys(variant).isEmpty()) {
        table.add("keys($L, $L)", variant, Literal.list(by.keys(variant)));
      }
    }
    return table;
  }

  /** Writes {@code return switch (index) { case 0 -> Pet_CatValidator.INSTANCE; ... };}. */
  private String variantAt(int from) {
    return scope.helper(
        from == 0 ? "variantAt" : "variantAtOrAfter" + from,
        method -> {
          int to = Math.min(from + VARIANTS_PER_METHOD, validators.size() - 1);
          method
              .returns(validatorType)
              .addParameter(int.class, "index")
              .addCode("return switch (index) {\n$>");
          for (int i = from; i < to; i++) {
            method.addStatement("case $L -> $L", i, validators.get(i));
          }
          CodeBlock others =
              isLast(to) ? validators.get(to) : CodeBlock.of("$L(index)", variantAt(to));
          method.addStatement("default -> $L", others).addCode("$<};\n");
        });
  }

  /** Writes {@code if (value instanceof Pet.Cat) return 0;}, and so on. */
  private String indexOf(int from) {
    return scope.helper(
        from == 0 ? "indexOf" : "indexOfOrAfter" + from,
        method -> {
          int to = Math.min(from + VARIANTS_PER_METHOD, validators.size() - 1);
          method.returns(int.class).addParameter(Object.class, "value");
          for (int i = from; i < to; i++) {
            method
                .beginControlFlow("if (value instanceof $T)", rawType(union.variants().get(i)))
                .addStatement("return $L", i)
                .endControlFlow();
          }
          method.addStatement(
              "return $L", isLast(to) ? to : CodeBlock.of("$L(value)", indexOf(to)));
        });
  }

  private boolean isLast(int variant) {
    return variant == validators.size() - 1;
  }

  @Override
  public CodeBlock check() {
    return CodeBlock.builder()
        .beginControlFlow("if (in.expect(value, $T.class))", scope.header.name())
        .addStatement("check($L($L(value)), in, value)", variantAt, indexOf)
        .endControlFlow()
        .build();
  }

  @Override
  public CodeBlock write() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("int variant = $L(value)", indexOf);
    if (selectors.isPresent()) {
      // A rest or a map may hold the key of another variant, and its own may be hidden.
      code.addStatement("out.asVariant($L, variant)", variantTable);
    }
    return code.addStatement("write($L(variant), out, value)", variantAt).build();
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    List<SchemaNode> variants = validators.stream().map(references::referTo).toList();
    SchemaNode schema = SchemaNode.of("anyOf", variants);
    selectors.ifPresent(by -> describeSelectors(by, schema, variants));
    return schema;
  }

  /** An object with the keys of two variants is neither, and one with any is not the catch-all. */
  private static void describeSelectors(
      Selectors by, SchemaNode schema, List<SchemaNode> variants) {
    List<List<String>> keys =
        IntStream.range(0, variants.size())
            .mapToObj(by::keys)
            .filter(each -> !each.isEmpty())
            .toList();
    if (keys.isEmpty()) {
      return;
    }
    SchemaNode keyed =
        SchemaNode.havingAny(keys.stream().flatMap(List::stream).toList()).with("type", "object");
    for (int variant = 0; variant < variants.size(); variant++) {
      if (by.kinds(variant).contains(Kind.OBJECT)) {
        variants.get(variant).with("not", keyed);
      }
    }
    if (keys.size() > 1) {
      schema
          .with("if", keyed)
          .with("then", SchemaNode.of("oneOf", keys.stream().map(SchemaNode::havingAny).toList()));
    }
  }
}
