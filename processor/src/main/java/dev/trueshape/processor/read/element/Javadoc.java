package dev.trueshape.processor.read.element;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** A doc comment, as plain text for a schema's descriptions. */
public record Javadoc(String comment) {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@(?=\\w)");
  private static final Pattern CODE =
      Pattern.compile("\\{@(?:code|literal)\\s+((?:[^{}]|\\{[^{}]*+})*+)}");
  private static final Pattern LINK =
      Pattern.compile("\\{@link(?:plain)?\\s+#?([^\\s}(]*(?:\\([^)]*\\))?)\\s*([^}]*)}");

  public static Javadoc of(Element element, Elements elements) {
    return new Javadoc(Objects.requireNonNullElse(elements.getDocComment(element), ""));
  }

  /** Returns what stands before the first block tag. */
  public String description() {
    return plain(BLOCK_TAG.split(comment, 2)[0]);
  }

  /** Returns what a record's comment says of one component. */
  public String param(String name) {
    return BLOCK_TAG
        .splitAsStream(comment)
        .skip(1)
        .map(block -> block.split("\\s+", 3))
        .filter(words -> words.length == 3 && words[0].equals("param") && words[1].equals(name))
        .map(words -> plain(words[2]))
        .findFirst()
        .orElse("");
  }

  private static String plain(String html) {
    StringBuilder text = new StringBuilder();
    String flat = html.replaceAll("\\s+", " ");
    Matcher code = CODE.matcher(flat);
    int end = 0;
    for (; code.find(); end = code.end()) {
      text.append(prose(flat.substring(end, code.start()))).append(code.group(1));
    }
    return text.append(prose(flat.substring(end))).toString().strip();
  }

  private static String prose(String html) {
    return LINK.matcher(html)
        .replaceAll(link -> Matcher.quoteReplacement(link.group(link.group(2).isEmpty() ? 1 : 2)))
        .replaceAll(" ?<p> ?", "\n\n")
        .replaceAll("</?[a-zA-Z][^<>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
