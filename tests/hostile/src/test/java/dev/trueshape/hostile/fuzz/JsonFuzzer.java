package dev.trueshape.hostile.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;

/**
 * The fuzz target. It holds what our reader makes of some bytes against Jackson's reading of them,
 * against the tree cursor, and against what {@code toJson} then writes.
 */
public final class JsonFuzzer {
  private static final Validator<Sample> COERCING =
      SampleValidator.INSTANCE.with(ValidationOptions.defaults().withCoercion(true));

  private final byte[] bytes;
  private final Reference reference;

  private JsonFuzzer(byte[] bytes) {
    this.bytes = bytes;
    this.reference = new Reference(bytes);
  }

  /** Throws an {@code AssertionError} if the bytes show a fault. Jazzer finds this by its name. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    JsonFuzzer input = new JsonFuzzer(bytes);
    input.compareUntyped();
    input.compareTyped(SampleValidator.INSTANCE);
    input.compareTyped(COERCING);
    input.compareWaysIn(SampleValidator.INSTANCE);
  }

  private void compareUntyped() {
    ValidationResult<Object> result = Validators.any().validateJson(bytes);
    if (!compareSyntax(result)) {
      return;
    }
    require(result.ok() != reference.repeatsKey, "Only a repeated key is refused", result);
    if (result.ok()) {
      Object value = result.orElseThrow();
      require(
          SameData.test(value, reference.tree), "The value is Jackson's", value, reference.tree);
      readBack(Validators.any(), value);
    }
  }

  private void compareTyped(Validator<Sample> validator) {
    ValidationResult<Sample> result = validator.validateJson(bytes);
    if (!compareSyntax(result)) {
      return;
    }
    // In a tree the content of an Object is not visited, so a repeat in it goes unseen.
    boolean repeatInAny =
        reference.repeatsKey
            && result.violations().stream().anyMatch(v -> v.pointer().contains("/any/"));
    if (!reference.pastLimit && !repeatInAny) {
      ValidationResult<Sample> fromTree = validator.validate(reference.tree);
      require(isLimit(fromTree) || same(result, fromTree), "A tree agrees", result, fromTree);
    }
    if (result.ok()) {
      ValidationResult<Sample> again = validator.validate(result.orElseThrow());
      require(again.ok(), "What was read is a valid instance", result, again);
      readBack(validator, result.orElseThrow());
    }
  }

  /** Compares verdicts on syntax, and returns whether the whole document was read as JSON. */
  private boolean compareSyntax(ValidationResult<?> result) {
    for (Violation violation : result.violations()) {
      // A validator catches all that is thrown in it, which would hide a fault of its own.
      if (violation.code().equals("unreadable")) {
        throw new AssertionError(
            "Bytes are always readable: " + result, violation.cause().orElse(null));
      }
      require(!violation.message().isBlank(), "A violation has a message", violation.code());
    }
    if (reference.undecided) {
      return false;
    } else if (isLimit(result)) {
      Object option = last(result).params().get("option");
      require(
          reference.pastLimit || !reference.wellFormed || mayBeReachedByTypes(option),
          "A limit has a reason",
          result);
      return false;
    }
    boolean malformed = !result.ok() && last(result).code().equals("malformed_json");
    require(malformed != reference.wellFormed, "Jackson agrees on syntax", result);
    require(!malformed || result.violations().size() == 1, "Wrong syntax stands alone", result);
    return !malformed;
  }

  /** Faults can be many, and a string can hold a number, in a document that Jackson finds small. */
  private boolean mayBeReachedByTypes(Object option) {
    return "maxViolations".equals(option)
        || ("maxNumberLength".equals(option) && reference.text.contains("\""));
  }

  private void compareWaysIn(Validator<Sample> validator) {
    ValidationResult<Sample> result = validator.validateJson(bytes);
    ValidationResult<Sample> streamed = validator.validateJson(new ByteArrayInputStream(bytes));
    require(same(result, streamed), "A stream agrees", result, streamed);

    // The reader takes eight bytes at a time, and must ignore those beyond its range.
    byte[] padded = new byte[bytes.length + 16];
    Arrays.fill(padded, (byte) "\"}]0e ".charAt(bytes.length % 6));
    System.arraycopy(bytes, 0, padded, 3, bytes.length);
    ValidationResult<Sample> ranged = validator.validateJson(padded, 3, bytes.length);
    require(same(result, ranged), "A range agrees", result, ranged);

    if (reference.wellFormed) {
      ValidationResult<Sample> text = validator.validateJson(reference.text);
      require(same(result, text), "Text agrees", result, text);
    }
    List<ValidationResult<Sample>> lines =
        validator.validateJsonLines(new ByteArrayInputStream(bytes)).toList();
    if (reference.wellFormed && reference.text.lines().count() == 1) {
      require(lines.size() == 1 && lines.get(0).ok() == result.ok(), "A line agrees", lines);
    }
  }

  private static <T> void readBack(Validator<T> validator, T value) {
    String json = validator.toJson(value);
    require(new Reference(json.getBytes(UTF_8)).wellFormed, "Jackson reads what is written", json);
    ValidationResult<T> back = validator.validateJson(json);
    require(back.ok() && SameData.test(value, back.orElseThrow()), "It reads back", json, back);
  }

  private static boolean same(ValidationResult<?> a, ValidationResult<?> b) {
    return (a.ok() && b.ok())
        ? SameData.test(a.orElseThrow(), b.orElseThrow())
        : describe(a).equals(describe(b));
  }

  private static List<?> describe(ValidationResult<?> result) {
    return result.violations().stream()
        .map(v -> List.of(v.pointer(), v.code(), v.params()))
        .toList();
  }

  private static boolean isLimit(ValidationResult<?> result) {
    return !result.ok() && last(result).code().equals("limit");
  }

  private static Violation last(ValidationResult<?> result) {
    return result.violations().get(result.violations().size() - 1);
  }

  private static void require(boolean holds, String rule, Object... evidence) {
    if (!holds) {
      throw new AssertionError("Broken: " + rule + "\n" + Arrays.toString(evidence));
    }
  }
}
