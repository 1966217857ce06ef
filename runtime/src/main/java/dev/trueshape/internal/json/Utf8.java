package dev.trueshape.internal.json;

/** Strict UTF-8: no overlong form, no surrogate and nothing past U+10FFFF. */
final class Utf8 {
  static final int INVALID = -1;
  static final int CUT_OFF = -2;

  private Utf8() {}

  /** Returns the code point of the multi-byte sequence at an index, or why there is none. */
  static int decode(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xff;
    if (lead < 0xc2 || lead > 0xf4) {
      return INVALID;
    }
    int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    int c = lead & (0x7f >> length);
    for (int i = at + 1; i < at + length; i++) {
      if (i >= end) {
        return CUT_OFF;
      }
      if (!isContinuation(bytes[i])) {
        return INVALID;
      }
      c = c << 6 | (bytes[i] & 0x3f);
    }
    boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return length(c) != length || surrogate || c > Character.MAX_CODE_POINT ? INVALID : c;
  }

  /** Returns how many bytes a code point takes. */
  static int length(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  /** Returns whether a signed byte starts a sequence of two that is not overlong. */
  static boolean isLeadOfTwo(int b) {
    return b >= (byte) 0xc2 && b <= (byte) 0xdf;
  }

  static boolean isContinuation(int b) {
    return (b & 0xc0) == 0x80;
  }
}
