package dev.trueshape.jackson.internal;

import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** A deserializer that Jackson resolves and adapts to its property. Jackson 2 has to be told so. */
public abstract class DeserializerBase extends ValueDeserializer<Object> {
  @Override
  public final ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    return unwrapping(names);
  }

  /** Returns the deserializer of a property under {@code @JsonUnwrapped}. */
  protected ValueDeserializer<Object> unwrapping(NameTransformer names) {
    return this;
  }
}
