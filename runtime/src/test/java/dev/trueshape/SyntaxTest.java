package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.corpus;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.json;
import static dev.trueshape.Fixtures.utf8;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.string;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
  private static void assertCause(String text, String words, int line, int column) {
    for (Validator<?> validator : List.of(any(), string())) {
      ValidationResult<?> result = validator.validateJson(text);
      assertWithMessage("%s", text).that(codes(result)).isEqualTo(":malformed_json");
      assertWithMessage("%s", text).that(first(result).message()).contains(words);
      assertWithMessage("%s", text)
          .that(first(result).params())
          .containsExactly("line", line, "column", column);
    }
  }

  @Test
  void nearMissesNameTheirCause() {
    assertCause("{\"a\":1,}", "trailing comma", 1, 8);
    assertCause("[1,\r\n]", "trailing comma", 2, 1);
    assertCause("```json\n{}\n```", "Markdown code fence", 1, 1);
    assertCause("{'a':1}", "single quote", 1, 2);
    assertCause("{“a”:1}", "curly quote", 1, 2);
    assertCause("{\"a\":1} // note", "comment", 1, 9);
    assertCause("/* note */ 1", "comment", 1, 1);
    assertCause("# note\n1", "comment", 1, 1);
    assertCause("[NaN]", "NaN", 1, 2);
    assertCause("[nan]", "NaN", 1, 2);
    assertCause("[-Infinity]", "Infinity", 1, 2);
    assertCause("", "empty", 1, 1);
    assertCause(" \n", "empty", 2, 1);
    assertCause("<!DOCTYPE html>", "HTML", 1, 1);
    assertCause("{}\n{}\n", "JSON Lines", 2, 1);
    assertCause("{a:1}", "key in double quotes", 1, 2);
    assertCause("{\"a\" 1}", "colon", 1, 6);
    assertCause("[\"é🐕\" 1]", "comma", 1, 7);
    assertCause("[True]", "word without quotes", 1, 2);
    assertCause("[01]", "number", 1, 2);
    assertCause("[.5]", "number", 1, 2);
    assertCause("\"C:\\Users\"", "backslash", 1, 5);
    assertCause("\"a\nb\"", "line break", 1, 3);
    assertCause("[" + (char) 0xa0 + "1]", "no-break space", 1, 2);
    assertCause("\"" + (char) 0xd800 + "\"", "surrogate", 1, 2);
  }

  @Test
  void everyCutOfADocumentIsCalledCutOff() {
    byte[] whole = utf8(json("{'a': [true, false, null, -1.5e+3, 'é🐕\\n\\u0041'], 'b': {}}"));
    for (int length = 1; length < whole.length; length++) {
      for (Validator<?> validator : List.of(any(), Fixtures.skipping())) {
        assertWithMessage("%s bytes", length)
            .that(first(validator.validateJson(whole, 0, length)).message())
            .contains("cut off");
      }
    }
  }

  @Test
  void wrongSyntaxStandsAlone() {
    assertThat(verdict(listOf(string()), "[1, 2, }")).isEqualTo(":malformed_json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingGivesTheSameResult(String name) {
    Charset charset = Charset.forName(name);
    for (String mark : List.of("", "\uFEFF")) {
      for (String text :
          List.of("{\r\n\t\"name\" : \"Zürich 🐕\"\r\n}\r\n", "1", "\"Ā\"", "[\r1,\n]")) {
        byte[] bytes = (mark + text).getBytes(charset);
        ValidationResult<Object> expected = any().validateJson(text);
        assertThat(any().validateJson(mark + text)).isEqualTo(expected);
        assertThat(any().validateJson(bytes)).isEqualTo(expected);
        assertThat(any().validateJson(new ByteArrayInputStream(bytes))).isEqualTo(expected);
      }
    }
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsPlace() {
    Violation legacy =
        first(any().validateJson("[\n\"Zürich\"]".getBytes(StandardCharsets.ISO_8859_1)));
    assertThat(legacy.message()).contains("legacy code page");
    assertThat(legacy.params()).containsExactly("line", 2, "column", 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"80", "c0af", "e080af", "eda080", "f4908080", "f8888080", "e282", "ff"})
  void invalidUtf8IsNeverReplaced(String hex) {
    byte[] bytes = java.util.HexFormat.of().parseHex("7b2261223a22" + hex + "227d");
    assertThat(first(any().validateJson(bytes)).message()).contains("UTF-8");
    assertThat(first(Fixtures.skipping().validateJson(bytes)).message()).contains("UTF-8");
  }

  @Test
  void aCompressedFileIsCalledBinary() {
    assertThat(first(any().validateJson(new byte[] {0x1f, (byte) 0x8b, 8, 0})).message())
        .contains("compressed");
  }

  @Test
  void theConformanceSuiteIsReadAndSkipped() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(corpus("json-parsing"))) {
      files = all.filter(file -> file.toString().endsWith(".json")).toList();
    }
    for (Path file : files) {
      byte[] bytes = Files.readAllBytes(file);
      ByteArrayOutputStream wrapped = new ByteArrayOutputStream();
      wrapped.writeBytes(utf8("{\"ignored\":"));
      wrapped.writeBytes(bytes);
      wrapped.write('}');
      String read = codes(any().validateJson(bytes));
      String skipped = codes(Fixtures.skipping().validateJson(wrapped.toByteArray()));
      String name = file.getFileName().toString();
      if (name.startsWith("i_")) {
        assertWithMessage("%s", name).that(read + skipped).doesNotContain("unreadable");
      } else {
        String expected = name.startsWith("y_") ? "ok" : ":malformed_json";
        assertWithMessage("%s", name).that(skipped).isEqualTo(expected);
        assertWithMessage("%s", name)
            .that(read)
            .isEqualTo(name.contains("duplicated_key") ? "a:duplicate_key" : expected);
      }
    }
    assertThat(files).hasSize(315);
  }

  @Test
  void damagedBytesGetOneVerdictWhetherReadOrSkipped() {
    byte[] whole =
        utf8(json("{'a': [true, null, -1.5e+3, 10, 'é\\n\\u0041'], 'bcd': {'efg': 0.25}}"));
    byte[] alphabet = utf8("{}[]\",:\\ -.e01tné");
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = whole.clone();
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        bytes[1 + random.nextInt(bytes.length - 1)] = alphabet[random.nextInt(alphabet.length)];
      }
      ValidationResult<Object> read = any().validateJson(bytes);
      assertWithMessage("%s", new String(bytes, StandardCharsets.UTF_8))
          .that(Fixtures.skipping().validateJson(bytes).violations())
          .isEqualTo(read.violations());
    }
  }
}
