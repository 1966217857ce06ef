package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.ValidatorMethods;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.TagEmitter;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.DelegateEmitter;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.Union;
import dev.trueshape.processor.model.declaration.Variant;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.Variants;
import java.util.List;

/** A sealed interface, which picks a variant and leaves the rest to that variant's validator. */
public final class UnionEmitter implements BodyEmitter {
  /** HotSpot does not compile a method of more than 8,000 bytes. */
  private static final int VARIANTS_PER_METHOD = 150;

  private final ClassMembers owner;
  private final Union union;
  private final FormEmitter form;
  private final List<CodeBlock> validators;
  private final TypeName validatorType;
  private final String variantAt;
  private final String indexOf;
  private final CodeBlock variantTable;

  public UnionEmitter(ClassMembers owner, Union union, DataOutlines outlines) {
    this.owner = owner;
    this.union = union;
    this.form = FormEmitter.of(owner, union, outlines);
    this.validators =
        union.variants().stream()
            .map(
                variant ->
                    new DelegateEmitter(
                            owner, Slot.of(variant.shape()), rawType(variant).simpleName())
                        .delegate())
            .toList();
    this.validatorType =
        ValidatorMethods.validatorOf(WildcardTypeName.subtypeOf(owner.header.type()));
    this.variantAt = variantAt(0);
    this.indexOf = indexOf(0);
    this.variantTable =
        owner.constant(
            "VARIANTS", ClassName.get(Variants.class), form.table().toCode(owner::staticHelper));
  }

  private static ClassName rawType(Variant variant) {
    return ((ReferenceShape) variant.shape()).rawType();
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

    return new TagEmitter(owner, union.layers())
        .require().toBuilder()
            .addStatement("int variant = in.peekVariant($L)", variantTable)
            .addStatement("return variant < 0 ? null : read($L(variant), in)", variantAt)
            .build();
  }

  /** Writes {@code return switch (index) { case 0 -> Pet_CatValidator.INSTANCE; ... };}. */
  private String variantAt(int from) {
    return owner.helper(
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
    return owner.helper(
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
        .beginControlFlow("if (in.expect(value, $T.class))", owner.header.name())
        .addStatement("check($L($L(value)), in, value)", variantAt, indexOf)
        .endControlFlow()
        .build();
  }

  @Override
  public CodeBlock write() {
    return CodeBlock.builder()
        .addStatement("int variant = $L(value)", indexOf)
        .add(form.beforeWriting(variantTable))
        .addStatement("write($L(variant), out, value)", variantAt)
        .build();
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    List<SchemaNode> variants = validators.stream().map(references::referTo).toList();
    SchemaNode schema = SchemaNode.of("anyOf", variants);
    form.describe(schema, variants);
    return schema;
  }
}
