package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.TaggedUnion;
import dev.trueshape.processor.model.declaration.Union;
import dev.trueshape.processor.model.declaration.UntaggedUnion;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import java.util.List;

/** The code in a union's own validator that depends on how its variants are told apart. */
interface FormEmitter {
  /** Returns the emitter of a union's form. */
  static FormEmitter of(ClassMembers owner, Union union, DataOutlines outlines) {
    return union instanceof TaggedUnion tagged
        ? () -> TaggingEmitter.of(tagged.tagging()).table(tagged)
        : new UntaggedEmitter(
            owner,
            union.layers(),
            VariantSelectors.of((UntaggedUnion) union, outlines).orElseThrow());
  }

  /** Returns the table by which a cursor chooses a variant. */
  CallChain table();

  /** Returns statements that come before the variant whose index is {@code variant} is written. */
  default CodeBlock beforeWriting(CodeBlock table) {
    return CodeBlock.of("");
  }

  /** Adds to a union's schema, and to its references to the variants, what keeps those apart. */
  default void describe(SchemaNode union, List<SchemaNode> variants) {}
}
