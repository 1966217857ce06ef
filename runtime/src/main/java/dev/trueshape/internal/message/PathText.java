package dev.trueshape.internal.message;

import dev.trueshape.internal.violation.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Spells paths: as a field for people and logs, and as an RFC 6901 pointer for programs. A path is
 * some steps, then a field that a user wrote, and then more steps.
 */
public final class PathText {
  private static final int MAX_KEY_LENGTH = 64;
  private static final Pattern PLAIN_KEY = Pattern.compile("[\\p{L}\\p{Nd}_-]+");

  private PathText() {}

  /** Returns a path such as {@code lines[2].quantity}, with its keys escaped and shortened. */
  public static String field(Step[] above, String prefix, Step[] path) {
    StringBuilder field = new StringBuilder();
    appendFields(field, above);
    boolean needsDot = field.length() > 0 && !prefix.isEmpty() && !prefix.startsWith("[");
    field.append(needsDot ? "." : "").append(prefix);
    appendFields(field, path);
    return field.toString();
  }

  private static void appendFields(StringBuilder field, Step[] path) {
    for (Step step : path) {
      if (step.name instanceof Integer index) {
        field.append('[').append(index).append(']');
      } else if (step.name instanceof String key) {
        appendKey(field, key);
      }
    }
  }

  /** Returns a path such as {@code /lines/2/quantity}, with its keys whole. */
  public static String pointer(Step[] above, String prefix, Step[] path) {
    StringBuilder pointer = new StringBuilder();
    appendTokens(pointer, above);
    appendTokens(pointer, stepsOf(prefix));
    appendTokens(pointer, path);
    return pointer.toString();
  }

  private static void appendTokens(StringBuilder pointer, Step[] path) {
    for (Step step : path) {
      if (step.name != null) {
        appendToken(pointer, step.name.toString());
      }
    }
  }

  private static void appendToken(StringBuilder pointer, String name) {
    pointer.append('/').append(name.replace("~", "~0").replace("/", "~1"));
  }

  private static void appendKey(StringBuilder field, String key) {
    if (isPlain(key)) {
      field.append(field.length() == 0 ? "" : ".").append(key);
      return;
    }
    field.append("[\"");
    int at = 0;
    while (at < key.length() && at < MAX_KEY_LENGTH) {
      int c = key.codePointAt(at);
      appendEscaped(field, c);
      at += Character.charCount(c);
    }
    field.append(at < key.length() ? "...\"]" : "\"]");
  }

  private static boolean isPlain(String key) {
    return key.length() <= MAX_KEY_LENGTH && PLAIN_KEY.matcher(key).matches();
  }

  private static void appendEscaped(StringBuilder field, int c) {
    int shortEscape = "\"\\\n\r\t".indexOf(c);
    if (shortEscape >= 0) {
      field.append('\\').append("\"\\nrt".charAt(shortEscape));
    } else if (couldForgeLog(c)) {
      for (char unit : Character.toChars(c)) {
        field.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      }
    } else {
      field.appendCodePoint(c);
    }
  }

  /** Returns whether a character can break a line, move the cursor or reorder what is shown. */
  private static boolean couldForgeLog(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /** Splits a field that a user wrote, such as {@code a.b[0]["c d"]}, into its steps. */
  public static Step[] stepsOf(String field) {
    List<Step> steps = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean quoted = false;
    int at = 0;
    while (at < field.length()) {
      char c = field.charAt(at++);
      if (quoted && c == '\\' && at < field.length()) {
        at = unescape(field, at, name);
      } else if (c == '"' && (quoted || field.startsWith("[", at - 2))) {
        if (quoted) {
          steps.add(new Step(name.toString(), 0, 0));
          name.setLength(0);
        }
        quoted = !quoted;
      } else if (quoted || ".[]".indexOf(c) < 0) {
        name.append(c);
      } else if (name.length() > 0) {
        String text = name.toString();
        boolean isIndex = c == ']' && text.matches("0|[1-9][0-9]{0,8}");
        steps.add(new Step(isIndex ? Integer.valueOf(text) : text, 0, 0));
        name.setLength(0);
      }
    }
    if (name.length() > 0) {
      steps.add(new Step(name.toString(), 0, 0));
    }
    return steps.toArray(new Step[0]);
  }

  /** Appends the character whose escape goes on at an index, and returns the index after it. */
  private static int unescape(String field, int at, StringBuilder name) {
    if (field.substring(at, Math.min(at + 5, field.length())).matches("u\\p{XDigit}{4}")) {
      name.append((char) Integer.parseInt(field, at + 1, at + 5, 16));
      return at + 5;
    }
    int letter = "nrt".indexOf(field.charAt(at));
    name.append(letter < 0 ? field.charAt(at) : "\n\r\t".charAt(letter));
    return at + 1;
  }
}
