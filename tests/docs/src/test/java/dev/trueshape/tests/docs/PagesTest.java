package dev.trueshape.tests.docs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PagesTest {
  private static final Pattern SOURCE = Pattern.compile("<!-- from: (\\S+) -->");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  /** A block names the file it is from in a comment above it, and the build compiles that file. */
  @ParameterizedTest
  @MethodSource("pages")
  void codeIsTakenFromTheBuild(Page page) throws IOException {
    for (Page.Block block : page.blocks()) {
      Matcher source = SOURCE.matcher(block.above());
      if (source.matches()) {
        assertWithMessage("%s, as shown in %s", source.group(1), page)
            .that(withoutLayout(Files.readString(Page.ROOT.resolve(source.group(1)))))
            .contains(withoutLayout(block.code()));
      } else if (block.language().equals("java")) {
        assertWithMessage("The line above this block in %s:\n%s", page, block.code())
            .that(block.above())
            .isEqualTo("<!-- generated -->");
      }
    }
  }

  private static String withoutLayout(String code) {
    return code.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Page page) {
    for (Matcher link = LINK.matcher(page.prose()); link.find(); ) {
      Path target =
          link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
      assertWithMessage("%s in %s", link.group(), page).that(Files.exists(target)).isTrue();
      if (link.group(2) != null) {
        assertWithMessage("%s in %s", link.group(), page)
            .that(Page.read(target).anchors())
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeListsEveryPageOfTheManual() throws IOException {
    String readme = Page.read(Page.ROOT.resolve("README.md")).text();
    List<Page> manual =
        pages().stream().filter(page -> page.file().startsWith(Page.ROOT.resolve("docs"))).toList();
    assertThat(manual).isNotEmpty();
    manual.forEach(page -> assertThat(readme).contains("(docs/" + page.file().getFileName() + ")"));
  }
}
