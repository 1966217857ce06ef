package dev.trueshape.jackson.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/**
 * Turns the tokens of any format into JSON text and back. Text, unlike a tree, keeps repeated keys
 * and every digit of a number, so each format gets the answer that {@code validateJson} gives.
 */
public final class JsonText {
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
  private static final Pattern NO_DIGITS = Pattern.compile("\\D*+");
  private static final String CBOR_SIMPLE_VALUE = "tools.jackson.dataformat.cbor.CBORSimpleValue";

  /** It has no limits: those of the user's mapper and of the validator are the ones that count. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          // The keys of maps are data, and have no place in a table that all calls share.
          .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          // Escapes can hold half a surrogate pair, which UTF-8 cannot.
          .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .build();

  /** Is told of each token that is read. */
  public interface Listener {
    /** Takes the token's place in the value. */
    void copied(TokenStreamContext place) throws JacksonException;
  }

  private JsonText() {}

  /**
   * Consumes the value that a parser is on. Copying stops once the text is past a size, so that
   * what is returned is either whole or sure to be refused for its size.
   */
  public static byte[] read(JsonParser in, long maxBytes) throws JacksonException {
    return TokenText.takes(in) ? TokenText.read(in, maxBytes) : read(in, maxBytes, place -> {});
  }

  /** Also calls back after each token, with its place in the value. */
  public static byte[] read(JsonParser in, long maxBytes, Listener onToken)
      throws JacksonException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    try (JsonGenerator out = generator(bytes)) {
      if (startsInsideObject(in)) {
        out.writeStartObject();
      }
      copyToText(in, out);
      onToken.copied(out.streamWriteContext());
      while (!out.streamWriteContext().inRoot() && bytes.size() <= maxBytes) {
        in.nextToken();
        copyToText(in, out);
        onToken.copied(out.streamWriteContext());
      }
    }
    return bytes.toByteArray();
  }

  /** Returns whether Jackson has opened the value to look for a type id. */
  public static boolean startsInsideObject(JsonParser in) {
    return in.hasToken(JsonToken.PROPERTY_NAME) || in.hasToken(JsonToken.END_OBJECT);
  }

  public static JsonGenerator generator(OutputStream bytes) throws JacksonException {
    return JSON.createGenerator(ObjectWriteContext.empty(), bytes);
  }

  /** Copies the whole value that a parser of JSON is on to JSON text, digit for digit. */
  static void copyValue(JsonParser in, JsonGenerator out) throws JacksonException {
    int depth = 0;
    do {
      copyToText(in, out);
      depth += depthOf(in.currentToken());
    } while (depth > 0 && in.nextToken() != null);
  }

  private static int depthOf(JsonToken token) {
    return token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
  }

  private static void copyToText(JsonParser in, JsonGenerator out) throws JacksonException {
    JsonToken token = in.currentToken();
    if (token == null) {
      throw new StreamReadException(in, "The input ends inside a value");
    } else if (token.isNumeric()) {
      out.writeRawValue(numberOf(in));
    } else if (token != JsonToken.VALUE_EMBEDDED_OBJECT) {
      out.copyCurrentEvent(in);
    } else if (in.getEmbeddedObject() instanceof byte[] binary) {
      out.writeBinary(binary);
    } else if (in.getEmbeddedObject() == null) {
      out.writeNull();
    } else if (in.getEmbeddedObject().getClass().getName().equals(CBOR_SIMPLE_VALUE)) {
      out.writeNull(); // It moves the generator on to the value's place.
      throw Refusal.SIMPLE_VALUE.at(out.streamWriteContext());
    } else {
      out.writeString(in.getEmbeddedObject().toString()); // Such as a date in TOML.
    }
  }

  /** Returns the JSON text for the number that a parser is on. */
  static String numberOf(JsonParser in) throws JacksonException {
    String text = in.getString();
    if (NO_DIGITS.matcher(text).matches()) {
      return '"' + text + '"'; // NaN or an infinity, as Jackson spells them in JSON.
    } else if (in.getNumberTypeFP() == JsonParser.NumberTypeFP.FLOAT32) {
      return Double.toString(in.getDoubleValue()); // A float's own short text is another double.
    }
    // Others are such as +1 or 0x1f in YAML.
    return JSON_NUMBER.matcher(text).matches() ? text : in.getNumberValueExact().toString();
  }

  /** Returns a parser on the first token of text that is known to be JSON. */
  public static JsonParser parse(String json) throws JacksonException {
    JsonParser parser = JSON.createParser(ObjectReadContext.empty(), json);
    parser.nextToken();
    return parser;
  }

  /** Writes the key or the whole value that such a parser is on. */
  public static void writeValue(JsonParser json, JsonGenerator out) throws JacksonException {
    int depth = 0;
    do {
      JsonToken token = json.currentToken();
      if (token == JsonToken.VALUE_NUMBER_FLOAT) {
        writeFraction(json, out);
      } else {
        out.copyCurrentEvent(json);
      }
      depth += depthOf(token);
    } while (depth > 0 && json.nextToken() != null);
  }

  /** Binary formats tell doubles from decimals, and a double is the one that every reader knows. */
  private static void writeFraction(JsonParser json, JsonGenerator out) throws JacksonException {
    String text = json.getString();
    double nearest = Double.parseDouble(text);
    if (Double.toString(nearest).equals(text)) {
      out.writeNumber(nearest);
    } else if (out.has(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS)) {
      out.writeNumber(text); // A decimal's own text would bring an exponent back.
    } else {
      out.writeNumber(json.getDecimalValue());
    }
  }
}
