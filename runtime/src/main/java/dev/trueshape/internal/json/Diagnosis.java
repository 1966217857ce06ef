package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;

/** Names the likely cause of wrong syntax, and its line and column. */
final class Diagnosis {
  private Diagnosis() {}

  /**
   * Returns the violation for a cause at an index of UTF-8 text. Columns count characters from one.
   */
  static FatalViolation malformed(byte[] bytes, int start, int index, String cause) {
    int line = 1;
    int column = 1;
    for (int i = start; i < index; i++) {
      if (bytes[i] == '\r' || bytes[i] == '\n') {
        line += bytes[i] == '\n' && i > start && bytes[i - 1] == '\r' ? 0 : 1;
        column = 1;
      } else if (!Utf8.isContinuation(bytes[i])) {
        column++;
      }
    }
    return FatalViolation.atRoot(
        RawViolation.of("malformed_json." + cause, "line", line, "column", column));
  }

  /**
   * Returns the cause of an unexpected token.
   *
   * @param expected what was due, which is also the cause when nothing more telling is seen
   */
  static String ofToken(JsonScanner json, String expected) {
    int previous = previousToken(json);
    if (json.at >= json.end) {
      return previous < 0 ? "empty" : "truncated";
    }
    int c = json.bytes[json.at];
    if (c < 0) {
      return ofNonAscii(Utf8.decode(json.bytes, json.at, json.end), expected);
    }
    String rest = JsonStrings.ascii(json.bytes, json.at, Math.min(json.end, json.at + 9));
    if (rest.startsWith("```")) {
      return "fence";
    } else if (c == '\'' || c == '`') {
      return "single_quote";
    } else if (rest.startsWith("//") || rest.startsWith("/*") || c == '#') {
      return "comment";
    } else if (c < ' ') {
      return "binary";
    } else if (c == '<' && previous < 0) {
      return "html";
    } else if ((c == '}' || c == ']') && previous >= 0 && json.bytes[previous] == ',') {
      return "trailing_comma";
    } else if (expected.equals("trailing")) {
      return "{[\"-0123456789tfn".indexOf(c) >= 0
              && previous < json.at - (c == '{' || c == '[' ? 0 : 1)
          ? "several"
          : expected;
    }
    return expected.equals("value") ? ofValue(rest) : expected;
  }

  private static String ofValue(String rest) {
    if (rest.matches("(?is)[-+]?(nan|inf)(inity)?(\\W.*)?")) {
      return "not_finite";
    } else if (rest.matches("-|t|tru?|f|fa|fals?|n|nul?")) {
      return "truncated";
    } else if ("+-.".indexOf(rest.charAt(0)) >= 0) {
      return "number";
    }
    return Character.isLetter(rest.charAt(0)) ? "word" : "value";
  }

  private static String ofNonAscii(int c, String expected) {
    if (c < 0) {
      return "utf8";
    } else if (c >= 0x2018 && c <= 0x201f) {
      return "curly_quote";
    }
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT
        ? "invisible"
        : expected;
  }

  /** Returns the index of the last byte before the scanner that is not white space, or -1. */
  private static int previousToken(JsonScanner json) {
    for (int i = json.at - 1; i >= json.start; i--) {
      if (" \t\r\n".indexOf(json.bytes[i]) < 0) {
        return i;
      }
    }
    return -1;
  }
}
