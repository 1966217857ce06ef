package dev.trueshape.jackson2.internal;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.util.NameTransformer;

/** A deserializer that Jackson resolves and adapts to its property. */
public abstract class DeserializerBase extends JsonDeserializer<Object>
    implements ContextualDeserializer, ResolvableDeserializer {
  @Override
  public void resolve(DeserializationContext context) throws JsonMappingException {}

  @Override
  public final JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
    return unwrapping(names);
  }

  /** Returns the deserializer of a property under {@code @JsonUnwrapped}. */
  protected JsonDeserializer<Object> unwrapping(NameTransformer names) {
    return this;
  }
}
