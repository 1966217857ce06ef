package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.reading;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.spi.Fault;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static Violation reported(Fault fault) {
    return first(
        reading(
                in -> {
                  in.report(fault);
                  return false;
                })
            .validate(0));
  }

  private static Violation custom(String template) {
    return reported(Fault.tooSmall(3, true).withMessage(MessagesTest.class, template, "value", 18));
  }

  @Test
  void builtInMessagesNameWhatIsAllowed() {
    assertThat(reported(Fault.tooSmall(0, false)).message())
        .isEqualTo("Value must be greater than 0");
    assertThat(reported(Fault.tooShort(2, "items")).message())
        .isEqualTo("Value must have at least 2 items");
    assertThat(reported(Fault.tooLong(1, "entries")).message())
        .isEqualTo("Value must have at most 1 entry");
    assertThat(reported(Fault.notAllowed("a", 1)).message())
        .isEqualTo("Value must be one of \"a\", 1");
    assertThat(reported(Fault.pattern("\\d{max}")).message())
        .isEqualTo("Value must match the pattern \\d{max}");
  }

  @Test
  void aTranslationMayBePartial() {
    assertThat(reported(Fault.tooSmall(3, true)).message(Locale.GERMANY))
        .isEqualTo("Wert muss größer oder gleich 3 sein");
    assertThat(reported(Fault.blank()).message(Locale.GERMANY))
        .isEqualTo("Value must not be blank");
  }

  @Test
  void validationMessagesOverridesABuiltInMessage() {
    assertThat(reported(Fault.blank()).message(Locale.FRENCH)).isEqualTo("Ne doit pas être vide");
  }

  @Test
  void theDefaultLocaleIsNeverUsed() {
    Locale before = Locale.getDefault();
    try {
      for (Locale server : List.of(Locale.GERMANY, Locale.FRANCE)) {
        Locale.setDefault(server);
        ResourceBundle.clearCache();
        for (Locale reader : List.of(Locale.ROOT, Locale.JAPAN)) {
          assertThat(reported(Fault.tooSmall(3, true)).message(reader))
              .isEqualTo("Value must be at least 3");
          assertThat(reported(Fault.blank()).message(reader)).isEqualTo("Value must not be blank");
        }
      }
    } finally {
      Locale.setDefault(before);
      ResourceBundle.clearCache();
    }
  }

  @Test
  void aCustomMessageFillsPlaceholdersAndEvaluatesNothing() {
    assertThat(custom("{value}, {min}, \\{min}, {other}, ${1+1}").message())
        .isEqualTo("18, 3, {min}, {other}, ${1+1}");
    assertThat(custom("{jakarta.validation.constraints.Min.message}").message())
        .isEqualTo("Value must be at least 3");
  }

  @Test
  void aBundleKeyComesFromValidationMessages() {
    assertThat(custom("{age.young}").message(Locale.FRENCH)).isEqualTo("Revenez à 18 ans");
    assertThat(custom("{endless}").message(Locale.FRENCH)).isEqualTo("....{endless}");
  }

  @Test
  void onlyTheOwnersPlainExceptionGivesItsText() {
    Exception own = new IllegalArgumentException("low is above high");
    assertThat(reported(Fault.thrown(MessagesTest.class, own)).message())
        .isEqualTo("low is above high");
    Exception parser =
        assertThrows(IllegalArgumentException.class, () -> Thread.State.valueOf("secret".strip()));
    for (Exception other :
        List.of(
            parser, new IllegalArgumentException(parser), new IllegalStateException("secret"))) {
      Violation violation = reported(Fault.thrown(MessagesTest.class, other));
      assertThat(violation.message()).isEqualTo("Value must satisfy the rules of its type");
      assertThat(violation.cause()).hasValue(other);
    }
  }
}
