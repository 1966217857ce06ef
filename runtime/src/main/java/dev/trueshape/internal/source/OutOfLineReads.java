package dev.trueshape.internal.source;

import dev.trueshape.internal.OutOfLine;
import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.json.UsualTextReader;
import dev.trueshape.internal.text.StandardText;
import org.jspecify.annotations.Nullable;

/** The readers that are too large to be copied into a validator. */
@SuppressWarnings("serial")
final class OutOfLineReads extends OutOfLine {
  private OutOfLineReads() {}

  /** Saves 8% of the time for an order. */
  static @Nullable String tryString(JsonScanner json) {
    return json.peek() == '"' ? JsonStrings.read(json) : null;
  }

  /** Saves 20% of the time for coordinates, in the JVMs that would have inlined it: one in four. */
  static double tryDouble(JsonScanner json) {
    return JsonNumbers.tryDouble(json);
  }

  /** Compact text never comes here with a member that is next. */
  static boolean skipIndentedMember(JsonScanner json, Token member) {
    return json.skipIndentedMember(member);
  }

  /** This is as large as the reader of strings and a parser together. */
  static <T> @Nullable T tryText(JsonScanner json, StandardText<T> type) {
    return json.peek() == '"' ? type.fromUsual(UsualTextReader.tryRead(json, type.type)) : null;
  }
}
