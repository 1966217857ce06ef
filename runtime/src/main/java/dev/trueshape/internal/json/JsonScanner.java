package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.nio.charset.StandardCharsets;

/**
 * A place in UTF-8 JSON text, and the reading of its punctuation and literals. Strings are read by
 * {@link JsonStrings} and numbers by {@link JsonNumbers}. Wrong syntax throws a {@link
 * FatalViolation}.
 */
public class JsonScanner {
  /** What {@link #peek} returns at the end of the text. */
  public static final int EOF = Integer.MIN_VALUE;

  final byte[] bytes;
  final int start;
  final int end;
  int at;

  /** Whether the last byte may be part of a number. If not, every run of digits ends before it. */
  final boolean endsInNumber;

  /** The last eight bytes, from which a word that reaches past the end is cut. */
  private final long lastWord;

  /** Whether a container was just opened, so that no comma is due. */
  private boolean opened;

  /** Starts at the first of a range of bytes. */
  public JsonScanner(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.at = start;
    this.lastWord = Words.before(bytes, end);
    int last = (int) (lastWord >> 56);
    this.endsInNumber = last >= '-' && last <= '9';
  }

  /** Starts where another scanner stands, on a value. */
  protected JsonScanner(JsonScanner text) {
    this.bytes = text.bytes;
    this.start = text.start;
    this.end = text.end;
    this.at = text.at;
    this.lastWord = text.lastWord;
    this.endsInNumber = text.endsInNumber;
  }

  /** Returns the word at an index. Bytes at or past the end read as zero. */
  long wordAt(int index) {
    if (index <= end - Long.BYTES) {
      return Words.at(bytes, index);
    }
    return index < end ? lastWord >>> (64 - 8 * (end - index)) : 0;
  }

  /** Returns the index of the next byte. */
  public int position() {
    return at;
  }

  /** Returns the text from an index up to the next byte. */
  public String textSince(int from) {
    return new String(bytes, from, at - from, StandardCharsets.UTF_8);
  }

  /** Moves to where a value or a key starts. */
  public void seek(int position) {
    at = position;
    opened = false;
  }

  /** Moves to a key of the open object, or to its closing brace. */
  public void seekMember(int position) {
    at = position;
    opened = true; // The comma is behind, as if the object began here.
  }

  /** Moves to the start of the text. */
  protected void rewind() {
    seek(start);
  }

  /**
   * Skips white space and returns the next byte, which is not consumed. Punctuation takes the white
   * space after it, so there is seldom any here, and the JIT leaves that loop out of the callers.
   */
  public int peek() {
    int c = byteAt(at);
    return c > ' ' ? c : skipSpace();
  }

  /** Does as {@link #peek}, where white space is common. */
  private int skipSpace() {
    at = endOfSpace(at);
    return byteAt(at);
  }

  private int endOfSpace(int from) {
    int i = from;
    for (int c; (c = byteAt(i)) <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t'); ) {
      i = c == '\n' ? endOfIndent(i + 1) : i + 1;
    }
    return i;
  }

  private int endOfIndent(int from) {
    int i = from;
    int spaces;
    while ((spaces = Words.leadingSpaces(wordAt(i))) == Long.BYTES) {
      i += Long.BYTES;
    }
    return i + spaces;
  }

  /** Returns the byte at an index, or {@link #EOF}. */
  int byteAt(int index) {
    return index < end ? bytes[index] : EOF;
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
    int c = skipSpace();
    if (c == close) {
      at++;
      opened = false;
      return false;
    }
    if (opened) {
      opened = false;
    } else if (c == ',') {
      at = endOfSpace(at + 1);
    } else {
      throw malformed("comma");
    }
    return true;
  }

  /**
   * Consumes the start of a member if that is exactly a token: a comma, a key and a colon. The
   * token of an object's first member starts with the brace instead, which is consumed already.
   */
  public boolean skipMember(Token member) {
    int from = member.opensObject() ? at - 1 : at;
    if (!member.isAt(this, from)) {
      return false;
    }
    seek(from + member.length());
    return true;
  }

  /**
   * Does as {@link #skipMember} for a quoted name, with any white space around it and its colon.
   */
  boolean skipSpacedMember(Token name) {
    if (!opened && byteAt(at) != ',') {
      return false;
    }
    int key = endOfSpace(opened ? at : at + 1);
    if (!name.isAt(this, key)) {
      return false;
    }
    int colon = endOfSpace(key + name.length());
    if (byteAt(colon) != ':') {
      return false;
    }
    seek(endOfSpace(colon + 1));
    return true;
  }

  /** Does as {@link #skipMember}, with any white space before the key and after the colon. */
  public boolean skipIndentedMember(Token member) {
    if (!opened && byteAt(at) != ',') {
      return false;
    }
    int beforeKey = endOfSpace(opened ? at : at + 1) - 1;
    if (!member.isAfter(this, beforeKey)) {
      return false;
    }
    seek(endOfSpace(beforeKey + member.length()));
    return true;
  }

  /** Consumes a closing bracket if that is the very next byte. */
  public boolean skipClose(char close) {
    if (byteAt(at) != close) {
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
    if (skipSpace() != ':') {
      throw malformed("colon");
    }
    at = endOfSpace(at + 1);
  }

  /**
   * Consumes {@code true}, {@code false} or {@code null}, whose first letter was just peeked at.
   */
  public void readLiteral(int first) {
    long expected = first == 't' ? 0x65757274L : first == 'f' ? 0x65736c6166L : 0x6c6c756eL;
    int length = first == 'f' ? 5 : 4;
    if (!Words.startAlike(wordAt(at), expected, length)) {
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
      throw FatalViolation.here(RawViolation.limit("maxDepth", maxDepth));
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
    if (skipSpace() != EOF) {
      throw malformed("trailing");
    }
  }

  /** Returns the violation of wrong syntax at the next token, where something else was expected. */
  FatalViolation malformed(String expected) {
    return Diagnosis.malformed(bytes, start, at, Diagnosis.ofToken(this, expected));
  }

  /** Returns the violation of wrong syntax inside a string or a number. */
  FatalViolation malformedAt(int index, String cause) {
    return Diagnosis.malformed(
        bytes, start, Math.min(index, end), index >= end ? "truncated" : cause);
  }
}
