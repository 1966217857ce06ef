package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps docs/violations.md in step with the built-in messages. */
class ViolationsPageTest {
  private static final Path ROOT = Path.of(System.getProperty("trueshape.root", ".."));

  /** Returns the first two cells of each row of the table under a heading. */
  private static Map<String, String> table(String heading) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/violations.md"));
    Map<String, String> rows = new HashMap<>();
    Pattern row = Pattern.compile("\\| `(.+?)` \\| (.+?) \\|");
    page.lines()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("#"))
        .map(row::matcher)
        .filter(Matcher::lookingAt)
        .forEach(cells -> rows.put(cells.group(1), cells.group(2)));
    return rows;
  }

  private static Properties messages() throws IOException {
    Properties messages = new Properties();
    try (InputStream in = Validator.class.getResourceAsStream("Messages.properties")) {
      messages.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    return messages;
  }

  @Test
  void everyMessageIsListedWordForWord() throws IOException {
    assertThat(table("## Built-in messages")).containsExactlyEntriesIn(messages());
  }

  @Test
  void everyCodeIsExplained() throws IOException {
    Set<String> codes =
        messages().stringPropertyNames().stream()
            .map(key -> key.replaceFirst("\\..*", ""))
            .collect(Collectors.toSet());
    assertThat(table("## Codes").keySet()).containsExactlyElementsIn(codes);
  }
}
