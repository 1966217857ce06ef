package dev.trueshape.processor.harness;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.TrueshapeProcessor;
import dev.trueshape.processor.VocabularyClaimer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/** One run of a compiler, as it is set up. */
public final class Build {
  private static final List<Path> LIBRARIES =
      Stream.of(
              Validated.class,
              Validator.class,
              Nullable.class,
              jakarta.validation.Valid.class,
              javax.validation.Valid.class,
              JsonProperty.class)
          .map(Build::locationOf)
          .toList();

  final List<Source> sources;
  final List<Path> classPath = new ArrayList<>(LIBRARIES);

  /** Nobody claims Jakarta's annotations, and a case keeps several top-level types in one file. */
  final List<String> javacOptions =
      new ArrayList<>(List.of("-Xlint:all,-processing,-auxiliaryclass"));

  private final Path scratch;
  private final List<Processor> others = new ArrayList<>();
  private boolean processed = true;
  private Map<String, byte[]> earlierClasses = Map.of();

  /** Takes a folder to work in, and the files to compile. */
  public Build(Path scratch, List<Source> sources) {
    this.scratch = scratch;
    this.sources = sources;
  }

  /** Puts the class files of an earlier build, by binary name, on the class path. */
  public Build against(Map<String, byte[]> classes) {
    Path folder = newFolder();
    classes.forEach((name, bytes) -> write(folder, name.replace('.', '/') + ".class", bytes));
    classPath.add(folder);
    earlierClasses = classes;
    return this;
  }

  /** Takes the library that has a class off the class path. */
  public Build without(Class<?> library) {
    classPath.remove(locationOf(library));
    return this;
  }

  /** Runs another processor before ours. */
  public Build beside(Processor other) {
    others.add(other);
    return this;
  }

  /** Leaves our processor out. */
  public Build unprocessed() {
    processed = false;
    return this;
  }

  /** Adds options, which only javac is given. */
  public Build withJavacOptions(String... options) {
    javacOptions.addAll(List.of(options));
    return this;
  }

  /** Compiles the sources. */
  public Outcome runOn(Compiler compiler) {
    Watched ours = new Watched(new TrueshapeProcessor());
    List<Processor> processors = new ArrayList<>(others);
    if (processed) {
      processors.add(ours);
    }
    processors.add(new VocabularyClaimer());
    Compiler.Result result = compiler.compile(this, processors);
    return new Outcome(
        result.succeeded(), result.reports(), ours.files(), result.classes(), earlierClasses);
  }

  Path newFolder() {
    try {
      return Files.createTempDirectory(scratch, "build");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path folder, String path, byte[] content) {
    try {
      Path file = folder.resolve(path);
      Files.createDirectories(file.getParent());
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
