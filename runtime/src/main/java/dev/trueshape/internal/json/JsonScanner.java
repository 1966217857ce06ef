package dev.trueshape.internal.json;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Stop;

/**
 * A place in UTF-8 JSON text, and the reading of its punctuation and literals. Strings are read by
 * {@link JsonStrings} and numbers by {@link JsonNumbers}. Wrong syntax throws a {@link Stop}.
 */
public final class JsonScanner {
  /** What {@link #peek} returns at the end of the text. */
  public static final int EOF = Integer.MIN_VALUE;

  final byte[] bytes;
  final int start;
  final int end;
  int at;

  /** Whether a container was just opened, so that no comma is due. */
  private boolean opened;

  /** Starts at the first of a range of bytes. */
  public JsonScanner(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.at = start;
  }

  /** Returns the index of the next byte. */
  public int position() {
    return at;
  }

  /** Moves to where a value or a key starts. */
  public void seek(int position) {
    at = position;
    opened = false;
  }

  /** Skips white space and returns the next byte, which is not consumed. */
  public int peek() {
    int i = at;
    if (i < end && bytes[i] > ' ') {
      return bytes[i];
    }
    return peekAfterSpace();
  }

  private int peekAfterSpace() {
    // Runs of white space are short, and reading them by words would swell every caller.
    int i = at;
    int c;
    while ((c = i < end ? bytes[i] : EOF) == ' ' || c == '\n' || c == '\t' || c == '\r') {
      i++;
    }
    at = i;
    return c;
  }

  /** Consumes the bracket that was just peeked at. */
  public void open() {
    at++;
    opened = true;
  }

  /**
   * Consumes the comma before a container's next member and returns true, or its closing bracket.
   */
  public boolean next(char close) {
    int c = peek();
    if (c == close) {
      at++;
      opened = false;
      return false;
    }
    if (opened) {
      opened = false;
    } else if (c == ',') {
      at++;
    } else {
      throw malformed("comma");
    }
    return true;
  }

  /**
   * Consumes the start of a member if that is exactly a token: a comma, a key and a colon. The
   * token of an object's first member starts with the brace instead, which is consumed already.
   */
  public boolean skipMember(Token member, boolean first) {
    int from = first ? at - 1 : at;
    if (!member.isAt(bytes, from, end)) {
      return false;
    }
    seek(from + member.length);
    return true;
  }

  /** Consumes a closing bracket if that is the very next byte. */
  public boolean skipClose(char close) {
    if (at >= end || bytes[at] != close) {
      return false;
    }
    seek(at + 1);
    return true;
  }

  /** Moves to the opening quote of a key and returns its place. */
  public int peekKey() {
    if (peek() != '"') {
      throw malformed("key");
    }
    return at;
  }

  /** Consumes the colon after a key. */
  public void readColon() {
    if (peek() != ':') {
      throw malformed("colon");
    }
    // Printers put one space here. Taking it now keeps the value's reader on its quick path.
    at += at + 1 < end && bytes[at + 1] == ' ' ? 2 : 1;
  }

  /**
   * Consumes {@code true}, {@code false} or {@code null}, whose first letter was just peeked at.
   */
  public void readLiteral(int first) {
    long expected = first == 't' ? 0x65757274L : first == 'f' ? 0x65736c6166L : 0x6c6c756eL;
    int length = first == 'f' ? 5 : 4;
    if ((Words.at(bytes, at, end) & Words.firstBytes(length)) != expected) {
      throw malformed("value");
    }
    at += length;
  }

  /** Consumes a value, checking its syntax, and its nesting against what is left of a limit. */
  public void skipValue(int depth, int maxDepth) {
    int c = peek();
    switch (c) {
      case '"' -> JsonStrings.skip(this);
      case 't', 'f', 'n' -> readLiteral(c);
      case '{', '[' -> skipContainer(c == '{', depth + 1, maxDepth);
      default -> JsonNumbers.skip(this);
    }
  }

  private void skipContainer(boolean object, int depth, int maxDepth) {
    if (depth > maxDepth) {
      throw Stop.here(Finding.limit("maxDepth", maxDepth));
    }
    open();
    while (next(object ? '}' : ']')) {
      if (object) {
        peekKey();
        JsonStrings.skip(this);
        readColon();
      }
      skipValue(depth, maxDepth);
    }
  }

  /** Checks that only white space follows the document's one value. */
  public void requireEnd() {
    if (peek() != EOF) {
      throw malformed("trailing");
    }
  }

  /** Returns the stop for wrong syntax at the next token, where something else was expected. */
  Stop malformed(String expected) {
    return Diagnosis.stop(bytes, start, at, Diagnosis.ofToken(this, expected));
  }

  /** Returns the stop for wrong syntax inside a string or a number. */
  Stop malformedAt(int index, String cause) {
    return Diagnosis.stop(bytes, start, Math.min(index, end), index >= end ? "truncated" : cause);
  }
}
