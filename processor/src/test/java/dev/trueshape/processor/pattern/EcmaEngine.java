package dev.trueshape.processor.pattern;

import java.util.function.Predicate;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Rhino's regular expressions, which are those of ECMA-262. */
final class EcmaEngine implements AutoCloseable {
  private final Context context = Context.enter();
  private final Scriptable scope;

  EcmaEngine() {
    context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    scope = context.initSafeStandardObjects();
  }

  /** Returns whether a pattern is found in a text. It throws if the pattern is not valid. */
  Predicate<String> compile(String pattern, String flags) {
    String source = flags.contains("u") ? avoidUnicodeFaults(pattern) : pattern;
    Scriptable regExp =
        context.newObject(scope, "RegExp", new Object[] {avoidLookAroundFaults(source), flags});
    return text ->
        (Boolean) ScriptableObject.callMethod(context, regExp, "test", new Object[] {text});
  }

  /**
   * Rhino misreads an empty look-around, and refuses to repeat a group that starts with a
   * look-around. A term that matches nothing cures both.
   */
  private static String avoidLookAroundFaults(String pattern) {
    return pattern.replaceAll("\\(\\?<?[=!](?=\\))|\\(\\?:(?=\\(\\?)", "$0a{0}");
  }

  /** Rhino refuses the last hyphen of {@code [\w-]}, and ends {@code [\S]} at U+FFFF. */
  private static String avoidUnicodeFaults(String pattern) {
    return pattern
        .replaceAll("(\\\\[dDwW]|})-]", "$1\\\\-]")
        .replaceAll("\\\\[DSW](?=(?:[^\\[\\\\\\]]|\\\\.)*+])", "$0\\\\u{10000}-\\\\u{10ffff}");
  }

  @Override
  public void close() {
    context.close();
  }
}
