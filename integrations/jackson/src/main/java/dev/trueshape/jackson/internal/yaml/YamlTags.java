package dev.trueshape.jackson.internal.yaml;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Tells the tags that a token keeps the meaning of from those that Jackson drops: it reads {@code
 * !secret db} as the string {@code db}, and {@code !!bool yes} as the string {@code yes}.
 */
final class YamlTags {
  private static final String STANDARD = "tag:yaml.org,2002:";

  private YamlTags() {}

  static boolean isMerge(@Nullable String tag) {
    return (STANDARD + "merge").equals(tag);
  }

  /** Returns whether a token is what its tag says. A key is text, whichever scalar it is. */
  static boolean fits(String tag, JsonToken token) {
    boolean key = token == JsonToken.PROPERTY_NAME;
    return switch (tag) {
      // A lone "!" forbids the guessing of a type. Jackson's type id for it is empty.
      case "!", "" -> key || token == JsonToken.VALUE_STRING || token.isStructStart();
      case STANDARD + "str", STANDARD + "timestamp" -> key || token == JsonToken.VALUE_STRING;
      case STANDARD + "int", STANDARD + "float" -> key || token.isNumeric();
      case STANDARD + "bool" -> key || token.isBoolean();
      case STANDARD + "null" -> token == JsonToken.VALUE_NULL;
      case STANDARD + "binary" -> key || token == JsonToken.VALUE_EMBEDDED_OBJECT;
      case STANDARD + "map", STANDARD + "set" -> token == JsonToken.START_OBJECT;
      case STANDARD + "seq", STANDARD + "omap", STANDARD + "pairs" ->
          token == JsonToken.START_ARRAY;
      case STANDARD + "merge" -> key;
      default -> false;
    };
  }

  /**
   * Returns whether the tag of a whole validated value may be the type id by which Jackson chose
   * its class. Jackson writes one as {@code !<Name>}, which loses its "!" in parsing.
   */
  static boolean mayBeTypeId(String tag, JsonToken token) {
    return !tag.startsWith(STANDARD) && (token.isStructStart() || !tag.startsWith("!"));
  }
}
