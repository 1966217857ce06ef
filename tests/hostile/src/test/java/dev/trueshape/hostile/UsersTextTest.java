package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.inTextAndTree;
import static dev.trueshape.hostile.Fixtures.json;
import static dev.trueshape.hostile.Fixtures.last;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text from the input is never shown as a value, and never read as a template. */
class UsersTextTest {
  /** A secret, in the syntax of every kind of template that a message might pass through. */
  private static final String BAIT =
      "hunter2 {max} {0} %s %n ${6*7} $1 {dev.trueshape.Messages.blank}";

  enum Role {
    ADMIN
  }

  @Brand
  record Port(String text) {
    Port {
      Integer.parseInt(text);
    }
  }

  @Brand
  record Grant(String text) {
    Grant {
      Role.valueOf(text);
    }
  }

  @Validated(nullableByDefault = true)
  record Form(
      @Size(max = 3) String size,
      @Size(max = 3, message = "At most {max}, not ${validatedValue} or {validatedValue}")
          String custom,
      @Pattern(regexp = "\\d+") String pattern,
      @Email String email,
      @Format(TextFormat.URL) String url,
      @OneOf("a") String choice,
      @DecimalMax("1") String amount,
      Integer number,
      Boolean flag,
      Character letter,
      Role role,
      UUID uuid,
      URI uri,
      LocalDate date,
      Currency currency,
      Locale locale,
      Port port,
      Grant grant,
      Nested.Loose loose,
      String checked) {
    @Check(message = "Value must be a date")
    static boolean parses(String checked) {
      return checked == null || LocalDate.parse(checked).getYear() > 0;
    }
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Scores(Map<String, @Max(value = 9, message = "At most {value}") Integer> byName) {}

  @Brand
  record Echo(String text) {
    Echo {
      if (!text.isEmpty()) {
        throw new IllegalArgumentException("Not " + text);
      }
    }
  }

  private static void assertSilent(ValidationResult<?> result) {
    assertThat(result.ok()).isFalse();
    assertThat(result.toString()).doesNotContain("hunter2");
    assertThat(assertThrows(ValidationException.class, result::orElseThrow))
        .hasMessageThat()
        .doesNotContain("hunter2");
    for (Violation violation : result.violations()) {
      assertThat(violation.params() + violation.message(Locale.GERMAN)).doesNotContain("hunter2");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noKindOfViolationShowsTheValue(boolean coercion) {
    Map<String, Object> tree = new LinkedHashMap<>();
    Arrays.stream(Form.class.getRecordComponents())
        .forEach(component -> tree.put(component.getName(), BAIT));
    Validator<Form> validator =
        UsersTextTest_FormValidator.INSTANCE.with(
            ValidationOptions.defaults().withCoercion(coercion));
    for (ValidationResult<?> result : inTextAndTree(validator, Validators.any().toJson(tree))) {
      assertThat(result.violations().stream().map(Violation::field).toList())
          .containsExactlyElementsIn(tree.keySet());
      assertSilent(result);
    }
  }

  @Test
  void neitherDoesAWrongTagOrWrongSyntax() {
    inTextAndTree(Nested_TaggedValidator.INSTANCE, json("{'type':'" + BAIT + "'}"))
        .forEach(UsersTextTest::assertSilent);
    for (String malformed :
        List.of(
            "hunter2",
            "{'size':hunter2}",
            "{'size':'hunter2",
            "{'size':'hunter2\\x'}",
            "{} hunter2")) {
      assertSilent(UsersTextTest_FormValidator.INSTANCE.validateJson(json(malformed)));
    }
  }

  @Test
  void aMessageOfTheUsersOwnCannotAskForTheValue() {
    assertThat(
            last(UsersTextTest_FormValidator.INSTANCE.validate(Map.of("custom", BAIT))).message())
        .isEqualTo("At most 3, not ${validatedValue} or {validatedValue}");
  }

  @Test
  void aKeyStandsInThePathAsItIsAndNeverInTheMessage() {
    String document = json("{'byName':{'" + BAIT + "':10},'" + BAIT + "':1}");
    for (ValidationResult<?> result :
        inTextAndTree(UsersTextTest_ScoresValidator.INSTANCE, document)) {
      assertThat(result.violations().get(0).toString())
          .isEqualTo("byName[\"" + BAIT + "\"]: At most 9");
      assertThat(last(result).field()).isEqualTo("[\"" + BAIT + "\"]");
      assertThat(last(result).message()).doesNotContain("hunter2");
    }
  }

  @Test
  void aKeyCannotForgeALineOfALog() {
    Scores scores = new Scores(Map.of("a\r\nINFO \u001b[2J\u202e", 10));
    assertThat(last(UsersTextTest_ScoresValidator.INSTANCE.validate(scores)).field())
        .isEqualTo("byName[\"a\\r\\nINFO \\u001b[2J\\u202e\"]");
  }

  @Test
  void aValueThatARecordChoosesToQuoteIsNotExpanded() {
    assertThat(last(UsersTextTest_EchoValidator.INSTANCE.validate(BAIT)).message())
        .isEqualTo("Not " + BAIT);
  }
}
