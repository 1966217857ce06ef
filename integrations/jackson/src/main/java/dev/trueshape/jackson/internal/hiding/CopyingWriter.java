package dev.trueshape.jackson.internal.hiding;

import dev.trueshape.jackson.internal.text.JsonText;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Shows a filter one of Jackson's properties, and if it is let through, writes our JSON for it. */
@SuppressWarnings("serial") // Jackson 2's writers are serializable. This one lives for one call.
final class CopyingWriter extends BeanPropertyWriter {
  private final String key;
  private final JsonParser json;
  private boolean done;

  /** Takes a parser that is on the value. */
  CopyingWriter(BeanPropertyWriter property, String key, JsonParser json) {
    super(property);
    this.key = key;
    this.json = json;
  }

  @Override
  public void serializeAsProperty(Object record, JsonGenerator out, SerializationContext context)
      throws JacksonException {
    out.writeName(key);
    JsonText.writeValue(json, out);
    done = true;
  }

  boolean isDone() {
    return done;
  }
}
