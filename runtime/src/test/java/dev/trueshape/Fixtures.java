package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.Validators.any;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.Schema;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the tests share. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns JSON that was written with single quotes, which spares the backslashes. */
  public static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Returns "ok", or each violation as {@code field:code}. */
  public static String codes(ValidationResult<?> result) {
    return result.ok()
        ? "ok"
        : result.violations().stream()
            .map(violation -> violation.field() + ":" + violation.code())
            .collect(Collectors.joining(", "));
  }

  public static Violation first(ValidationResult<?> result) {
    assertThat(result.violations()).isNotEmpty();
    return result.violations().get(0);
  }

  /** Returns the codes of single-quoted JSON, having seen that every form of it gives the same. */
  public static String verdict(Validator<?> validator, String singleQuoted) {
    return codes(inEveryForm(validator, json(singleQuoted)));
  }

  /** Returns the value of single-quoted JSON, having seen that every form of it gives the same. */
  public static <T> T accepted(Validator<T> validator, String singleQuoted) {
    return inEveryForm(validator, json(singleQuoted)).orElseThrow();
  }

  private static <T> ValidationResult<T> inEveryForm(Validator<T> validator, String text) {
    ValidationResult<T> result = validator.validateJson(text);
    assertWithMessage("bytes of %s", text)
        .that(validator.validateJson(utf8(text)))
        .isEqualTo(result);
    assertWithMessage("stream of %s", text)
        .that(validator.validateJson(new ByteArrayInputStream(utf8(text))))
        .isEqualTo(result);
    // A number at the very end of the text is read by the general path, and any other by a quick
    // one.
    if (text.matches("-?\\d.*") && !codes(result).equals(":malformed_json")) {
      assertWithMessage("%s and a space", text)
          .that(validator.validateJson(text + " "))
          .isEqualTo(result);
    }
    // Text with wrong syntax or a repeated key has no tree.
    if (any().validateJson(text) instanceof ValidationResult.Valid<Object> tree) {
      assertWithMessage("tree of %s", text)
          .that(validator.validate(tree.value()))
          .isEqualTo(result);
    }
    return result;
  }

  /** Returns a folder of public test data, or skips the test if there is none. */
  public static Path corpus(String name) {
    String root = System.getProperty("trueshape.corpora", "");
    assumeFalse(root.isEmpty(), "Set trueshape.corpora to run this test");
    return Path.of(root, name);
  }

  /** Returns a validator that calls the cursor as a generated one would, and only reads. */
  public static <T> Validator<T> reading(Function<Cursor, T> reader) {
    return new Validator<T>() {
      @Override
      protected T read(Cursor in) {
        return reader.apply(in);
      }

      @Override
      protected void check(Cursor in, Object value) {
        throw new AssertionError("only reads");
      }

      @Override
      protected void write(JsonWriter out, T value) {
        throw new AssertionError("only reads");
      }

      @Override
      protected Schema describe() {
        throw new AssertionError("only reads");
      }
    };
  }

  /** Returns a validator of an object whose members are all unknown, and so are skipped. */
  public static Validator<Boolean> skipping() {
    Keys none = Keys.builder().build();
    return reading(in -> in.beginRecord(none) && in.nextKey() == Cursor.END && in.end() == 0);
  }
}
