package dev.trueshape.hostile.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** A document as the JDK's strict decoders and Jackson's parser read it, with no code of ours. */
final class Reference {
  private static final JsonFactory JACKSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final int MAX_DEPTH = 500;
  private static final int MAX_NUMBER_LENGTH = 1_000;

  /** The decoded text, or null if the bytes are in no encoding of Unicode. */
  final String text;

  /** Whether the text is exactly one JSON value. */
  boolean wellFormed;

  /** That value, with every repeated key kept and every number exact. */
  Object tree;

  boolean repeatsKey;

  /**
   * Whether Jackson stopped at a key with an escaped half of a surrogate pair. It takes one in a
   * value; we take both, and RFC 8259 allows either.
   */
  boolean undecided;

  /** Whether the part that was read is too deep, or has too large a number, for the defaults. */
  boolean pastLimit;

  Reference(byte[] bytes) {
    String decoded = decode(bytes);
    text = decoded != null && decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
    if (text == null) {
      return;
    }
    try (JsonParser parser = JACKSON.createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() != null) {
        tree = read(parser, 1);
        wellFormed = parser.nextToken() == null;
      }
    } catch (JacksonException malformed) {
      undecided = malformed.getOriginalMessage().contains("surrogate");
    }
  }

  /** JSON starts with ASCII or a byte-order mark, and can do so in only one encoding. */
  private static String decode(byte[] bytes) {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer units = ByteBuffer.wrap(bytes).order(order);
      if (bytes.length >= 4 && canStart(units.getInt(0))) {
        return decodeUtf32(units);
      }
    }
    ByteBuffer units = ByteBuffer.wrap(bytes);
    boolean big = bytes.length >= 2 && canStart(units.getChar(0));
    boolean little = bytes.length >= 2 && canStart(Character.reverseBytes(units.getChar(0)));
    try {
      return (big ? UTF_16BE : little ? UTF_16LE : UTF_8).newDecoder().decode(units).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private static boolean canStart(int unit) {
    return unit == 0xfeff || (unit > 0 && unit < 0x80);
  }

  /** The JDK's UTF-32 decoders let surrogates through. */
  private static String decodeUtf32(ByteBuffer units) {
    StringBuilder decoded = new StringBuilder();
    while (units.remaining() >= 4) {
      int unit = units.getInt();
      if (!Character.isValidCodePoint(unit) || Character.getType(unit) == Character.SURROGATE) {
        return null;
      }
      decoded.appendCodePoint(unit);
    }
    return units.hasRemaining() ? null : decoded.toString();
  }

  private Object read(JsonParser parser, int depth) {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > MAX_DEPTH) {
      pastLimit = true;
      parser.skipChildren();
      return null;
    }
    return switch (token) {
      case START_OBJECT -> readObject(parser, depth);
      case START_ARRAY -> readArray(parser, depth);
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> readNumber(parser);
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private Object readObject(JsonParser parser, int depth) {
    Members members = new Members();
    Set<String> names = new HashSet<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      repeatsKey |= !names.add(name);
      parser.nextToken();
      members.entries.add(new AbstractMap.SimpleEntry<>(name, read(parser, depth + 1)));
    }
    return members;
  }

  private Object readArray(JsonParser parser, int depth) {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(parser, depth + 1));
    }
    return items;
  }

  private Object readNumber(JsonParser parser) {
    try {
      BigDecimal exact = new BigDecimal(parser.getString());
      pastLimit |= parser.getString().length() > MAX_NUMBER_LENGTH;
      pastLimit |= Math.abs((long) exact.scale()) > MAX_NUMBER_LENGTH;
      return parser.currentToken() == JsonToken.VALUE_NUMBER_INT ? parser.getNumberValue() : exact;
    } catch (NumberFormatException exponentOverflows) {
      pastLimit = true;
      return Double.valueOf(parser.getString());
    }
  }

  /** A map that can hold a key twice, as JSON text can. */
  static final class Members extends AbstractMap<String, Object> {
    final List<Map.Entry<String, Object>> entries = new ArrayList<>();

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public Iterator<Map.Entry<String, Object>> iterator() {
          return entries.iterator();
        }

        @Override
        public int size() {
          return entries.size();
        }
      };
    }
  }
}
