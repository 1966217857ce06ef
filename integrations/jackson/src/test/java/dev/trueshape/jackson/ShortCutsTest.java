package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.internal.text.JsonText;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The ways past Jackson's own JSON parsers and generators, against those that any format takes. */
class ShortCutsTest {
  private static final List<String> SCALARS =
      List.of(
          "0",
          "-0",
          "12",
          "-1.50",
          "1e3",
          "2.5E-7",
          "007",
          "+1",
          ".5",
          "5.",
          "NaN",
          "-Infinity",
          "true",
          "false",
          "null",
          "\"\"",
          "\"a/b\"",
          "\"é€😀\\ud83d\"",
          "\"\\n\\\"\\\\\\u0001\"",
          '"' + "x".repeat(5_000) + '"',
          "[]",
          "{}");

  @Validated
  record Note(String text, long count, double share, BigDecimal price) {}

  record SameButPlain(String text, long count, double share, BigDecimal price) {}

  private final Random random = new Random(1);

  @Test
  void tokensBecomeTheSameText() throws Exception {
    ObjectMapper lenient =
        JsonMapper.builder()
            .enable(
                JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    for (int i = 0; i < 1_000; i++) {
      String json = value(3);
      try (JsonParser general = lenient.createParser(json);
          JsonParser quick =
              i % 2 == 0
                  ? lenient.createParser(json)
                  : lenient.createParser(json.getBytes(StandardCharsets.UTF_8))) {
        general.nextToken();
        quick.nextToken();
        assertThat(new String(JsonText.read(quick, Long.MAX_VALUE), StandardCharsets.UTF_8))
            .isEqualTo(
                new String(
                    JsonText.read(general, Long.MAX_VALUE, place -> {}), StandardCharsets.UTF_8));
      }
    }
  }

  private String value(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(3);
    if (kind == 0) {
      return SCALARS.get(random.nextInt(SCALARS.size()));
    }
    StringJoiner members =
        kind == 1 ? new StringJoiner(", ", "[", " ]") : new StringJoiner(",\n", "{", "}");
    random
        .ints(random.nextInt(4), 0, 3)
        .forEach(
            key -> members.add((kind == 1 ? "" : "\"ké\\t" + key + "\": ") + value(depth - 1)));
    return members.toString();
  }

  @Test
  void aGeneratorSpellsAValidatedValueAsItDoesAnyOther() throws Exception {
    List<ObjectMapper> mappers =
        List.of(
            Mappers.JSON,
            Mappers.builder().enable(SerializationFeature.INDENT_OUTPUT).build(),
            Mappers.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build(),
            Mappers.builder().enable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES).build(),
            Mappers.builder().enable(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS).build());
    for (ObjectMapper mapper : mappers) {
      for (String text : List.of("a/b \"c\"\n", "é€", "😀", "\u001f\u2028", "x".repeat(20_000))) {
        Note note = new Note(text, 7, 0.25, new BigDecimal("1.50"));
        SameButPlain plain = new SameButPlain(text, 7, 0.25, new BigDecimal("1.50"));
        assertThat(mapper.writeValueAsString(List.of(note, note)))
            .isEqualTo(mapper.writeValueAsString(List.of(plain, plain)));
        assertThat(mapper.writeValueAsBytes(Map.of("k", note)))
            .isEqualTo(mapper.writeValueAsBytes(Map.of("k", plain)));
      }
    }
  }
}
