package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** The short cuts for keys, against the general way, which white space before a colon takes. */
class IndentsTest {
  private static final List<String> KEYS =
      List.of(
          "a",
          "four",
          "fiver",
          "thirteenChars",
          "fourteenLetter",
          "aKeyThatIsLongerThanThreeWholeWords");
  private static final List<String> SPACES =
      List.of("", "", " ", "\t", "\r\n  ", "\n", "\n" + " ".repeat(8), "\n" + " ".repeat(19));

  @Validated
  record Keys(
      int a,
      int four,
      int fiver,
      int thirteenChars,
      int fourteenLetter,
      int aKeyThatIsLongerThanThreeWholeWords) {}

  private final Random random = new Random(1);

  @Test
  void whiteSpaceChangesNothing() {
    Validator<Keys> validator = IndentsTest_KeysValidator.INSTANCE;
    int valid = 0;
    for (int i = 0; i < 3_000; i++) {
      StringJoiner members = new StringJoiner(",", "{", space() + "}");
      KEYS.forEach(
          key ->
              members.add(
                  space() + '"' + perhapsMisspelt(key) + "\":" + space() + random.nextInt(99)));
      String json = members.toString();
      ValidationResult<Keys> result = validator.validateJson(json);

      assertWithMessage(json)
          .that(result)
          .isEqualTo(validator.validateJson(json.replace("\":", "\" :")));
      assertThat(
              validator
                  .validateJson(json.substring(0, random.nextInt(json.length())))
                  .violations()
                  .get(0)
                  .code())
          .isEqualTo("malformed_json");
      if (result.ok()) {
        assertThat(validator.toJson(result.orElseThrow())).isEqualTo(json.replaceAll("\\s", ""));
        valid++;
      }
    }
    assertThat(valid).isGreaterThan(1_000);
  }

  private String space() {
    return SPACES.get(random.nextInt(SPACES.size()));
  }

  private String perhapsMisspelt(String key) {
    int at = random.nextInt(key.length());
    return random.nextInt(12) > 0 ? key : key.substring(0, at) + "_" + key.substring(at + 1);
  }
}
