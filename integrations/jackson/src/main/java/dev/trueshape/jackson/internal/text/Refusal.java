package dev.trueshape.jackson.internal.text;

import dev.trueshape.ValidationException;
import dev.trueshape.Violation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import tools.jackson.core.TokenStreamContext;

/** Why data cannot pass between its format and JSON text with its meaning kept. */
public enum Refusal {
  NO_ANCHOR(
      "unreadable",
      "Value must not be a YAML alias unless its anchor comes before it in the same validated"
          + " value; move the anchor, or write the value out"),
  CYCLE(
      "unreadable",
      "Value must not be a YAML alias of a mapping or sequence that it is inside, as that has no"
          + " end; remove the alias"),
  ALIAS_OF_KEY(
      "unreadable",
      "Value must not be a YAML alias of a key that may not be a string; quote the key, or write"
          + " the value out"),
  BUFFERED(
      "unreadable",
      "Value must not look like a YAML alias or merge key where Jackson buffers the data, which"
          + " hides them; put the type id first, or write the value out"),
  NOT_OPEN(
      "unreadable",
      "Value must not be a YAML alias or merge key while the parser hides its anchors; write the"
          + " value out, or run with --add-opens"
          + " tools.jackson.dataformat.yaml/tools.jackson.dataformat.yaml=dev.trueshape.jackson"),
  MERGE_IN_JACKSONS_MAP(
      "unreadable",
      "Value must not be a YAML merge key in a map that Jackson builds; write the entries out"),
  MERGE_OF_NO_MAPPING(
      "type",
      "Value must be a mapping or a sequence of mappings, as << is YAML's merge key; quote the key"
          + " if it is an ordinary one"),
  SECOND_MERGE(
      "duplicate_key", "Value must be given only once; merge several mappings with <<: [*a, *b]"),
  TAG("type", "Value must have no YAML tag, or a standard one that fits it; remove the tag"),
  UNQUOTED_KEY(
      "not_allowed",
      "Value must not be written under the key <<, which YAML takes for a merge; give the"
          + " YAMLFactory a StringQuotingChecker that quotes that name"),
  SIMPLE_VALUE("type", "Value must not be a CBOR simple value other than true, false or null"),
  TOO_MANY_VALUES(
      "limit",
      "Value must repeat fewer values through YAML aliases and merge keys; raise maxValues to"
          + " allow more"),
  TOO_MANY_BYTES(
      "limit", "Value must repeat less text through YAML aliases; raise maxBytes to allow more");

  private final String code;
  private final String message;

  Refusal(String code, String message) {
    this.code = code;
    this.message = message;
  }

  /** Returns the exception for the token that was last read or written in a value's JSON text. */
  public ValidationException at(TokenStreamContext place) {
    Deque<Object> path = new ArrayDeque<>();
    for (TokenStreamContext each = place; !each.inRoot(); each = each.getParent()) {
      if (each.hasPathSegment()) {
        path.push(each.inObject() ? each.currentName() : each.getCurrentIndex());
      }
    }
    return at(List.copyOf(path));
  }

  /** Returns the exception for the keys and indexes that lead to a place in a value. */
  public ValidationException at(List<Object> path) {
    return new ValidationException(List.of(Violation.of("", code, message).under(path)));
  }
}
