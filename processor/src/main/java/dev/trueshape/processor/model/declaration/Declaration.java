package dev.trueshape.processor.model.declaration;

import java.util.List;

/** A type that gets a validator. */
public sealed interface Declaration permits RecordType, Union {
  /** Returns its names and position. */
  TypeHeader header();

  /** Returns the tags that its data must have wherever it appears, outermost first. */
  List<TagLayer> layers();
}
