package dev.trueshape.behaviour.support;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks a validator against a table of documents, one to a line:
 *
 * <pre>{@code
 * {"age":3}  => ok
 * {"age":3}  => = Pet[age=3]
 * {"age":-1} => age:too_small, name:required
 * }</pre>
 *
 * <p>Each is tried in all its {@link Forms}, with its keys reversed, and against the validator's
 * schema. The arrow {@code ~>} marks a document that a schema cannot judge.
 */
public final class Cases<T> {
  private final Validator<T> validator;
  private final SchemaOracle schema;

  private Cases(Validator<T> validator) {
    this.validator = validator;
    this.schema = new SchemaOracle(validator);
  }

  public static <T> Cases<T> cases(Validator<T> validator) {
    return new Cases<>(validator);
  }

  public static <T> Cases<T> cases(Class<T> type) {
    return new Cases<>(validatorOf(type));
  }

  /** Returns {@code Outer_InnerValidator.INSTANCE} for {@code Outer.Inner}. */
  @SuppressWarnings("unchecked") // The name says what it validates.
  public static <T> Validator<T> validatorOf(Class<T> type) {
    try {
      Class<?> generated =
          Class.forName(
              type.getName().replace('$', '_') + "Validator", true, type.getClassLoader());
      Field instance = generated.getDeclaredField("INSTANCE");
      instance.setAccessible(true);
      return (Validator<T>) instance.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " has no validator", e);
    }
  }

  /** Asserts every row of a table. */
  public Cases<T> rows(String table) {
    eachRow(table, this::assertRow);
    return this;
  }

  /**
   * Asserts every row, and also that Jackson's unchecked binding of the document, as an existing
   * instance, gets the very same violations.
   */
  public Cases<T> rowsAndInstances(Class<T> type, String table) {
    eachRow(
        table,
        row -> {
          assertRow(row);
          T instance = Json.bind(row.json(), type);
          assertWithMessage("as the instance %s", instance)
              .that(validator.validate(instance).violations())
              .isEqualTo(validator.validateJson(row.json()).violations());
        });
    return this;
  }

  /** Asserts the result for an existing instance: alone, as an item, and when it is written. */
  public Cases<T> instance(T value, String expected) {
    ValidationResult<T> result = validator.validate(value);
    assertWithMessage("%s", value).that(codes(result)).isEqualTo(expected);
    assertThat(validator.isValid(value)).isEqualTo(result.ok());
    assertThat(
            Validators.listOf(validator).validate(List.of(value)).violations().stream()
                .map(Violation::pointer)
                .toList())
        .isEqualTo(result.violations().stream().map(v -> "/0" + v.pointer()).toList());
    if (result.ok()) {
      assertThat(result.orElseThrow()).isSameInstanceAs(value);
      assertThat(codes(Forms.read(validator, validator.toJson(value)))).isEqualTo("ok");
    } else {
      assertThat(
              assertThrows(ValidationException.class, () -> validator.toJson(value)).violations())
          .isEqualTo(result.violations());
    }
    return this;
  }

  /** Asserts the result for a tree that no text could give. */
  public Cases<T> tree(Object tree, String expected) {
    assertWithMessage("%s", tree)
        .that(outcome(validator.validate(tree), expected))
        .isEqualTo(expected);
    return this;
  }

  /** Asserts the text that a value is written as, and that it is read back. */
  public Cases<T> writes(T value, String json) {
    assertThat(validator.toJson(value)).isEqualTo(json.strip());
    assertThat(Values.data(Forms.read(validator, json).orElseThrow()))
        .isEqualTo(Values.data(value));
    schema.assertAgrees(json, validator.validate(value));
    return this;
  }

  private record Row(String json, String expected, boolean inSchema) {
    static Row parse(String line) {
      int arrow = Math.max(line.lastIndexOf(" => "), line.lastIndexOf(" ~> "));
      return new Row(
          line.substring(0, arrow).strip(),
          line.substring(arrow + 4).strip(),
          line.charAt(arrow + 1) == '=');
    }
  }

  private static void eachRow(String table, Consumer<Row> assertion) {
    List<String> failures = new ArrayList<>();
    for (String line : table.lines().toList()) {
      try {
        assertion.accept(Row.parse(line));
      } catch (AssertionError | RuntimeException e) {
        failures.add(line + "\n" + e);
      }
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n\n", failures));
    }
  }

  private void assertRow(Row row) {
    ValidationResult<T> result = Forms.read(validator, row.json());
    assertThat(outcome(result, row.expected())).isEqualTo(row.expected());
    if (Json.hasTree(row.json())) {
      Object reversed = Json.reorder(Json.tree(row.json()), Collections::reverse);
      Forms.assertSameReordered(validator, result, reversed);
      if (row.inSchema()) {
        schema.assertAgrees(row.json(), result);
      }
    }
  }

  private static String outcome(ValidationResult<?> result, String expected) {
    return result.ok() && expected.startsWith("= ")
        ? "= " + Values.show(result.orElseThrow())
        : codes(result);
  }
}
