package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.utf8;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.string;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLinesTest {
  private static List<String> lines(Validator<?> validator, InputStream input) {
    return validator
        .validateJsonLines(input)
        .map(
            result ->
                result.ok()
                    ? String.valueOf(result.orElseThrow())
                    : first(result).code() + "@" + first(result).params().get("line"))
        .toList();
  }

  private static InputStream repeating(String text) {
    byte[] bytes = utf8(text);
    return new InputStream() {
      private long at;

      @Override
      public int read() {
        return bytes[(int) (at++ % bytes.length)];
      }

      @Override
      public int read(byte[] into, int from, int length) {
        for (int i = 0; i < length; i++) {
          into[from + i] = (byte) read();
        }
        return length;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aBadLineDoesNotEndTheStream(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "1\r\n \r\n\"Ċ\"\n[\r5").getBytes(Charset.forName(charset));
      assertThat(lines(int32(), new ByteArrayInputStream(bytes)))
          .containsExactly("1", "type@3", "malformed_json@4", "5")
          .inOrder();
    }
  }

  @Test
  void anEmptyStreamHasNoResults() {
    assertThat(lines(int32(), InputStream.nullInputStream())).isEmpty();
  }

  @Test
  void limitsCountPerLine() {
    Validator<Integer> small = int32().with(defaults().withMaxBytes(3));
    String text = "123\r\n" + "9".repeat(100_000) + "\r\n456\n1234\n\"\"";
    assertThat(lines(small, new ByteArrayInputStream(utf8(text))))
        .containsExactly("123", "limit@2", "456", "limit@4", "type@5")
        .inOrder();
  }

  @Test
  void aLineMayBeLongerThanTheBuffer() {
    String text = "a".repeat(100_000);
    assertThat(lines(string(), new ByteArrayInputStream(utf8(("\"" + text + "\"\n").repeat(3)))))
        .containsExactly(text, text, text);
  }

  @Test
  void anEndlessStreamIsReadLazily() {
    assertThat(
            listOf(int32())
                .validateJsonLines(repeating("[1]\n"))
                .limit(100_000)
                .filter(ValidationResult::ok)
                .count())
        .isEqualTo(100_000);
  }

  @Test
  void aStreamThatFailsEndsInUnreadable() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    InputStream failing = new SequenceInputStream(new ByteArrayInputStream(utf8("1\n2")), closed);
    assertThat(lines(int32(), failing)).containsExactly("1", "unreadable@2").inOrder();
  }
}
