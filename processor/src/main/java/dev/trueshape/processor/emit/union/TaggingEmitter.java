package dev.trueshape.processor.emit.union;

import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.RecordContext;
import dev.trueshape.processor.emit.record.TagEmitter;
import dev.trueshape.processor.model.declaration.AdjacentTagging;
import dev.trueshape.processor.model.declaration.TaggedUnion;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.declaration.Variant;
import dev.trueshape.processor.model.declaration.WrappedTagging;

/**
 * The code for one kind of {@link Tagging}: how a union finds the tag, and how a variant carries
 * it.
 */
public interface TaggingEmitter {
  /** Returns the emitter of a tagging. */
  static TaggingEmitter of(Tagging tagging) {
    if (tagging instanceof WrappedTagging) {
      return new WrappedTaggingEmitter();
    }
    return tagging instanceof AdjacentTagging
        ? new AdjacentTaggingEmitter()
        : new InternalTaggingEmitter();
  }

  /** Returns the table by which a cursor chooses a variant. */
  default CallChain table(TaggedUnion union) {
    CallChain table = TagEmitter.table(union.tagging());
    for (Variant variant : union.variants()) {
      TagEmitter.addVariant(table, variant.choice(), union.foreignTags());
    }
    return table;
  }

  /** Returns the code of a variant, its tag included. */
  BodyEmitter variant(RecordContext record);
}
