package dev.trueshape.tests.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the project. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of(System.getProperty("trueshape.root"));

  private static final Pattern FENCE =
      Pattern.compile("(?ms)^([^\\n]*)\\n *```(\\w*)\\n(.*?)^ *```$");

  /** A fenced block, with the line that stands above it. */
  record Block(String above, String language, String code) {}

  static List<Page> all() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .filter(file -> file.toString().endsWith(".md"))
          .filter(file -> !ROOT.relativize(file).toString().matches("(.*/)?(target|\\.[^/]+)/.*"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    try {
      return new Page(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    return FENCE
        .matcher(text)
        .results()
        .map(match -> new Block(match.group(1).strip(), match.group(2), match.group(3)))
        .toList();
  }

  /** Returns the text without its code. */
  String prose() {
    return FENCE.matcher(text).replaceAll("$1").replaceAll("`[^`\\n]*`", "");
  }

  /** Returns the anchors that its headings have when it is rendered. */
  List<String> anchors() {
    return text.lines()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w\\- ]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
