package dev.trueshape.jackson.internal.text;

import dev.trueshape.jackson.internal.Dialect;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.json.UTF8JsonGenerator;
import tools.jackson.core.json.WriterBasedJsonGenerator;

/** A validator's own bytes, for a generator that would make the very same of their tokens. */
public final class RawJson implements SerializableString {
  private final byte[] utf8;

  private RawJson(byte[] utf8) {
    this.utf8 = utf8;
  }

  /**
   * Writes a value's text as it is, or returns false if the generator would spell it otherwise or
   * might refuse its depth.
   */
  public static boolean tryWrite(byte[] json, int maxDepth, JsonGenerator out)
      throws JacksonException {
    boolean takesBytes = out.getClass() == UTF8JsonGenerator.class;
    if (!(takesBytes || out.getClass() == WriterBasedJsonGenerator.class)
        || out.getPrettyPrinter() != null
        || out.getCharacterEscapes() != null
        || out.streamWriteConstraints().getMaxNestingDepth() < maxDepth
        || !Dialect.hasPlainSpelling(out)
        || hasChoiceOfEscape(json)) {
      return false;
    } else if (takesBytes) {
      out.writeRawValue(new RawJson(json));
    } else {
      out.writeRawValue(new String(json, StandardCharsets.UTF_8));
    }
    return true;
  }

  /**
   * Generators differ over hexadecimal escapes, and over characters of four bytes. A string is
   * searched many bytes at a time.
   */
  private static boolean hasChoiceOfEscape(byte[] json) {
    String bytes = new String(json, StandardCharsets.ISO_8859_1);
    for (int lead = 0xf0; lead <= 0xf4; lead++) {
      if (bytes.indexOf(lead) >= 0) {
        return true;
      }
    }
    return bytes.indexOf('\\') >= 0 && bytes.contains("\\u");
  }

  @Override
  public String getValue() {
    return new String(utf8, StandardCharsets.UTF_8);
  }

  @Override
  public int charLength() {
    return getValue().length();
  }

  @Override
  public byte[] asUnquotedUTF8() {
    return utf8;
  }

  @Override
  public int appendUnquotedUTF8(byte[] buffer, int offset) {
    if (utf8.length > buffer.length - offset) {
      return -1;
    }
    System.arraycopy(utf8, 0, buffer, offset, utf8.length);
    return utf8.length;
  }

  @Override
  public int writeUnquotedUTF8(OutputStream out) throws IOException {
    out.write(utf8);
    return utf8.length;
  }

  @Override
  public int putUnquotedUTF8(ByteBuffer buffer) {
    return -1;
  }

  @Override
  public int appendUnquoted(char[] buffer, int offset) {
    return -1;
  }

  @Override
  public char[] asQuotedChars() {
    throw neverQuoted();
  }

  @Override
  public byte[] asQuotedUTF8() {
    throw neverQuoted();
  }

  @Override
  public int appendQuotedUTF8(byte[] buffer, int offset) {
    throw neverQuoted();
  }

  @Override
  public int appendQuoted(char[] buffer, int offset) {
    throw neverQuoted();
  }

  @Override
  public int writeQuotedUTF8(OutputStream out) {
    throw neverQuoted();
  }

  @Override
  public int putQuotedUTF8(ByteBuffer buffer) {
    throw neverQuoted();
  }

  private static UnsupportedOperationException neverQuoted() {
    return new UnsupportedOperationException("JSON text is written only as a raw value");
  }
}
