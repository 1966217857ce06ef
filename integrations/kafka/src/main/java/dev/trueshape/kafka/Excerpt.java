package dev.trueshape.kafka;

import dev.trueshape.Validators;
import dev.trueshape.Violation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A violation that is cut to fit in a header, since data decides how many there are and how long.
 */
record Excerpt(String field, String code, String message) implements Serializable {
  private static final int MAX_JSON_BYTES = 8192;

  /** Even if every character is an escape, one excerpt fits in {@link #MAX_JSON_BYTES}. */
  private static final int MAX_CHARS = 400;

  private static final int IN_SUMMARY = 3;

  /** Returns excerpts of the first violations, as many as fit. */
  static List<Excerpt> listOf(List<Violation> violations) {
    List<Excerpt> excerpts = new ArrayList<>();
    int bytes = 0;
    for (Violation violation : violations) {
      Excerpt excerpt =
          new Excerpt(cut(violation.field()), cut(violation.code()), cut(violation.message()));
      bytes += jsonOf(List.of(excerpt)).length;
      if (bytes > MAX_JSON_BYTES) {
        break;
      }
      excerpts.add(excerpt);
    }
    return excerpts;
  }

  static byte[] jsonOf(List<Excerpt> excerpts) {
    return Validators.any().toJsonBytes(excerpts.stream().map(Excerpt::toTree).toList());
  }

  static String summaryOf(List<Violation> violations) {
    int more = violations.size() - IN_SUMMARY;
    return violations.stream()
        .limit(IN_SUMMARY)
        .map(violation -> cut(violation.toString()))
        .collect(Collectors.joining("; ", "", more > 0 ? "; and " + more + " more" : ""));
  }

  static String cut(String text) {
    if (text.length() <= MAX_CHARS) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(MAX_CHARS, -1)) + "…";
  }

  private Map<String, String> toTree() {
    Map<String, String> tree = new LinkedHashMap<>();
    tree.put("field", field);
    tree.put("code", code);
    tree.put("message", message);
    return tree;
  }

  Violation toViolation() {
    return Violation.of(field, code, message);
  }
}
