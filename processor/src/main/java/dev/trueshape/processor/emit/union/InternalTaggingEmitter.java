package dev.trueshape.processor.emit.union;

import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.ObjectEmitter;
import dev.trueshape.processor.emit.record.RecordContext;

/** A variant whose tag is one more key of its own object. */
final class InternalTaggingEmitter implements TaggingEmitter {
  @Override
  public BodyEmitter variant(RecordContext record) {
    return new ObjectEmitter(record);
  }
}
