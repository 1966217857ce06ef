package dev.trueshape.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The automaton accepts what the grammars do. */
class AddressesTest {
  private static final String LABEL = "[a-zA-Z0-9]([a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
  private static final String ATOM = "[a-zA-Z0-9!#$%&'*+/=?^_`{|}~-]+";
  private static final Pattern HOST = Pattern.compile(LABEL + "(\\." + LABEL + ")*");
  private static final Pattern MAILBOX =
      Pattern.compile("(?=[^@]{1,64}@)" + ATOM + "(\\." + ATOM + ")*@" + HOST.pattern());

  private static void assertAgrees(String text) {
    assertWithMessage("host %s", text)
        .that(Addresses.isHostName(text, 0))
        .isEqualTo(text.length() <= 253 && HOST.matcher(text).matches());
    assertWithMessage("mailbox %s", text)
        .that(Addresses.isMailbox(text))
        .isEqualTo(text.length() <= 254 && MAILBOX.matcher(text).matches());
  }

  @Test
  void everyCharacterInEveryPlace() {
    for (char c = 0; c < 0x200; c++) {
      for (String form : new String[] {"?", "a?", "a?b", "?@b", "a?@b", "a@?", "a@b?", "a@b?c"}) {
        assertAgrees(form.replace('?', c));
      }
    }
  }

  @Test
  void piecesAroundEachLimit() {
    String[] pieces = {"a", "b7", ".", ".", "-", "@", "+", "x".repeat(30), "y".repeat(62)};
    Random random = new Random(1);
    int mailboxes = 0;
    for (int round = 0; round < 50_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      assertAgrees(text.toString());
      mailboxes += Addresses.isMailbox(text.toString()) ? 1 : 0;
    }
    assertThat(mailboxes).isGreaterThan(500);
  }
}
