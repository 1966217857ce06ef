package dev.trueshape.processor.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Sources, and what compiling them must give. A {@code .cases} file holds several, in Java with a
 * few kinds of line added:
 *
 * <pre>{@code
 * === a title                       starts a case, and its file p/Types.java
 * --- q/Other.java                  starts another file
 * --- earlier q/Other.java          one that is compiled beforehand
 * --- unprocessed q/Other.java      the same, without the processor
 * --- later q/Other.java            one that another processor writes, a file each round
 * //^ [Trueshape:Id] ...            the whole of a message on the line of code above
 * //+ p.OrderValidator              a validator that is written in spite of the messages
 * //= p.OrderValidator {} -> valid  JSON, and the validator's verdict on it
 * //! javac only: a reason
 * }</pre>
 *
 * Each file gets its package and the imports that {@link Source#of} adds.
 */
public record Case(String title, List<Part> parts) {
  private static final Path FOLDER = Path.of("src", "test", "resources");
  private static final String MESSAGE = "//^ ";

  /** One file of a case, and the word that says when it is compiled. */
  public record Part(String stage, String path, String body) {}

  /** Returns the case files in a folder of the test resources. */
  public static List<Path> filesIn(String folder) {
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the cases in a file. */
  public static List<Case> read(Path file) {
    try {
      return Stream.of(Files.readString(file).split("(?m)^=== ")).skip(1).map(Case::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(String text) {
    String[] sections = text.split("(?m)^--- ", -1);
    String[] first = sections[0].split("\n", 2);
    List<Part> parts = new ArrayList<>();
    if (!first[1].isBlank()) {
      parts.add(new Part("", "p/Types.java", first[1]));
    }
    for (String section : List.of(sections).subList(1, sections.length)) {
      String[] lines = section.split("\n", 2);
      String[] words = lines[0].split(" ", 2);
      parts.add(new Part(words.length == 2 ? words[0] : "", words[words.length - 1], lines[1]));
    }
    return new Case(first[0], parts);
  }

  /** Returns the compilers that this is for. */
  public List<Compiler> compilers() {
    return marked("//! javac only: ").isEmpty()
        ? List.of(Compiler.values())
        : List.of(Compiler.JAVAC);
  }

  /** Returns the files of a stage, which for the build under test is the empty word. */
  public List<Source> sources(String stage) {
    return parts.stream()
        .filter(part -> part.stage.equals(stage))
        .map(part -> Source.of(part.path, part.body))
        .toList();
  }

  /** Compiles what comes beforehand, and returns the build under test. */
  public Build prepare(Compiler compiler, Path scratch) {
    Map<String, byte[]> classes = new HashMap<>();
    if (!sources("unprocessed").isEmpty()) {
      Build build = new Build(scratch, sources("unprocessed")).unprocessed();
      classes.putAll(build.runOn(compiler).assertClean().classes());
    }
    if (!sources("earlier").isEmpty()) {
      Build build = new Build(scratch, sources("earlier")).against(classes);
      classes.putAll(build.runOn(compiler).assertClean().classes());
    }
    return new Build(scratch, sources(""))
        .against(classes)
        .beside(new LateWriter(sources("later")));
  }

  /** Returns the messages that the build must show. */
  public List<Report> expectedReports() {
    List<Report> reports = new ArrayList<>();
    for (Part part : parts) {
      List<String> lines = part.body.lines().toList();
      int code = 0;
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).startsWith(MESSAGE)) {
          String message = lines.get(i).substring(MESSAGE.length());
          reports.add(new Report(Report.fileName(part.path), code, message));
        } else {
          code = i + 1;
        }
      }
    }
    return reports;
  }

  /** Returns the rest of each line that starts with a mark. */
  public List<String> marked(String mark) {
    return parts.stream()
        .flatMap(part -> part.body.lines())
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()))
        .toList();
  }
}
