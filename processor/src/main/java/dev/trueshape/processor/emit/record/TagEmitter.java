package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.declaration.TagChoice;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.declaration.WrappedTagging;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The code for the tags that a type's data has wherever it appears. */
public final class TagEmitter {
  private static final int TAGS_PER_CALL = 100;

  private final ClassMembers owner;
  private final List<TagLayer> layers;

  public TagEmitter(ClassMembers owner, List<TagLayer> layers) {
    this.owner = owner;
    this.layers = layers;
  }

  /** Starts a table of variants. */
  public static CallChain table(Tagging tagging) {
    return new CallChain(
        ClassName.get(Variants.Tags.class),
        tagging instanceof WrappedTagging
            ? CodeBlock.of("$T.wrapped()", Variants.class)
            : CodeBlock.of("$T.tagged($L)", Variants.class, StringLiteral.of(tagging.key())));
  }

  /** Adds a variant to such a table. */
  public static void addVariant(CallChain table, TagChoice choice, List<Object> foreignTags) {
    table.add(
        "variant($L)$L",
        Literal.list(choice.offered()),
        choice.implied() ? ".implied()" : choice.bare() ? ".bare()" : "");
    for (int from = 0;
        choice.fallback() && from < Math.max(1, foreignTags.size());
        from += TAGS_PER_CALL) {
      int to = Math.min(foreignTags.size(), from + TAGS_PER_CALL);
      table.add("fallback($L)", Literal.list(foreignTags.subList(from, to)));
    }
  }

  /** Returns the table in which a layer's tags choose this type, as a constant. */
  public CodeBlock tableOf(TagLayer layer) {
    CallChain table = table(layer.tagging());
    addVariant(table, layer.choice(), layer.foreignTags());
    String name = layers.size() == 1 ? "TAG" : "TAG_" + (layers.indexOf(layer) + 1);
    return owner.constant(
        name, ClassName.get(Variants.Tags.class), table.toCode(owner::staticHelper));
  }

  /** Writes {@code if (in.peekVariant(TAG) < 0) return null;} for each layer. */
  public CodeBlock require() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (TagLayer layer : layers) {
      code.beginControlFlow("if (in.peekVariant($L) < 0)", tableOf(layer))
          .addStatement("return null")
          .endControlFlow();
    }
    return code.build();
  }

  /** Starts a table of keys that has those of the tags. */
  public CallChain keys() {
    CallChain keys = ObjectKeys.newTable();
    layers.forEach(layer -> keys.add("tag($L)", tableOf(layer)));
    return keys;
  }

  /** Returns statements that check that an existing record's own tag would choose it. */
  public CodeBlock check(TagLayer layer, ComponentEmitter receiver, int position) {
    CodeBlock tag = receiver.of("given");
    boolean mayBeAbsent = layer.choice().implied() && receiver.model().slot().nullable();
    CodeBlock check =
        receiver.check(position).toBuilder()
            .beginControlFlow(
                "if (in.isValid($L)$L)",
                position,
                mayBeAbsent ? CodeBlock.of(" && $L != null", tag) : "")
            .addStatement("in.checkTag($L, $L)", receiver.emitter().asTag(tag), tableOf(layer))
            .endControlFlow()
            .build();
    if (mayBeAbsent || receiver.type().isPrimitive()) {
      return check;
    }
    // A null tag is missing, as it is in the data, and not a null component.
    return CodeBlock.builder()
        .beginControlFlow("if ($L == null)", tag)
        .addStatement("in.checkTag(null, $L)", tableOf(layer))
        .nextControlFlow("else")
        .add(check)
        .endControlFlow()
        .build();
  }

  /** Returns statements that write the tags, from the components that received them if any did. */
  public CodeBlock write(Function<TagLayer, Optional<ComponentEmitter>> receivers) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (TagLayer layer : layers) {
      CodeBlock writer = CodeBlock.of("out.name($L)", StringLiteral.of(layer.key()));
      Optional<ComponentEmitter> receiver = receivers.apply(layer);
      if (receiver.isPresent()) {
        code.add(receiver.get().emitter().write(writer, receiver.get().writtenOf("value")));
      } else if (!layer.choice().tags().isEmpty() && !(layer.tagging() instanceof WrappedTagging)) {
        code.addStatement("$L.value($L)", writer, Literal.of(layer.choice().tags().get(0)));
      }
    }
    return code.build();
  }

  /** Adds the tags to an object's schema. */
  void describe(ObjectSchema object, Function<TagLayer, Optional<SchemaNode>> receivers) {
    for (TagLayer layer : layers) {
      boolean implied = layer.choice().implied();
      SchemaNode schema = schemaOf(layer);
      receivers.apply(layer).ifPresent(schema::and);
      object.add(
          new DataNames(layer.key(), List.of()), implied ? schema.orNull() : schema, !implied);
    }
  }

  private static SchemaNode schemaOf(TagLayer layer) {
    List<Object> tags = layer.choice().tags();
    if (layer.choice().fallback()) {
      List<Object> refused = new ArrayList<>(layer.foreignTags());
      refused.add(Optional.empty());
      return SchemaNode.of("not", SchemaNode.of("enum", refused));
    } else if (tags.isEmpty()) {
      return SchemaNode.of("not", Map.of());
    }
    return tags.size() == 1 ? SchemaNode.of("const", tags.get(0)) : SchemaNode.of("enum", tags);
  }
}
