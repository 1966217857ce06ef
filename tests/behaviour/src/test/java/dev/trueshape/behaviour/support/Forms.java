package dev.trueshape.behaviour.support;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.io.ByteArrayInputStream;

/** Tries one document in every form that it can arrive in. */
public final class Forms {
  private Forms() {}

  /**
   * Returns the result for a document, having asserted that it is the same from text, bytes, a
   * slice, a stream and a tree, and that a valid value passes as an instance and survives writing.
   */
  public static <T> ValidationResult<T> read(Validator<T> validator, String json) {
    ValidationResult<T> result = validator.validateJson(json);
    byte[] bytes = json.getBytes(UTF_8);
    byte[] framed = ("\"[{" + json + "1\"}]      ").getBytes(UTF_8);
    assertSame("bytes", result, validator.validateJson(bytes));
    assertSame("a slice", result, validator.validateJson(framed, 3, bytes.length));
    assertSame("a stream", result, validator.validateJson(new ByteArrayInputStream(bytes)));
    if (Json.hasTree(json)) {
      Object tree = Json.tree(json);
      assertSame("a tree", result, validator.validate(tree));
      assertWithMessage("the tree after validation").that(tree).isEqualTo(Json.tree(json));
      assertSame("indented text", result, validator.validateJson(Json.prettyText(tree)));
    }
    if (result.ok()) {
      assertStable(validator, result);
    }
    return result;
  }

  /** Asserts that a tree and its text both give a result that is already known. */
  public static void assertSameReordered(
      Validator<?> validator, ValidationResult<?> result, Object reordered) {
    assertSame("a reordered tree", result, validator.validate(reordered));
    assertSame("reordered text", result, validator.validateJson(Json.text(reordered)));
  }

  private static <T> void assertStable(Validator<T> validator, ValidationResult<T> result) {
    T value = result.orElseThrow();
    assertSame("an instance", result, validator.validate(value));
    String written = validator.toJson(value);
    assertSame("written as " + written, result, validator.validateJson(written));
    assertSame("the tree of " + written, result, validator.validate(Json.tree(written)));
  }

  private static void assertSame(String form, ValidationResult<?> want, ValidationResult<?> got) {
    assertWithMessage("as %s", form).that(describe(got)).isEqualTo(describe(want));
  }

  private static String describe(ValidationResult<?> result) {
    return result.ok()
        ? Values.data(result.orElseThrow())
        : result.violations().stream()
            .map(v -> v.pointer() + " " + v.code() + " " + v.params() + " " + v)
            .collect(joining("; "));
  }
}
