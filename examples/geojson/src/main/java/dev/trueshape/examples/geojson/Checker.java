package dev.trueshape.examples.geojson;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Checks GeoJSON files, or with none given, two samples of its own. */
public final class Checker {
  static final int ALL_VALID = 0;
  static final int INVALID_DATA = 1;
  static final int CANNOT_READ = 2;

  private static final String USAGE =
      """
      Usage: java -jar geojson-checker.jar [FILE...]
      Checks each file against RFC 7946, or two samples if none is given.
      Exits with 0 if all are valid, 1 if one is invalid, and 2 if one cannot be read.""";

  /** A service stops at a hundred violations. Someone mending a file wants them all. */
  private static final Validator<GeoJson> GEOJSON =
      GeoJsonValidator.INSTANCE.with(ValidationOptions.defaults().withMaxViolations(1_000_000));

  private final PrintStream out;
  private final PrintStream err;

  Checker(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Checks the named files, and exits with the worst of their statuses. */
  public static void main(String[] files) {
    System.exit(new Checker(System.out, System.err).run(List.of(files)));
  }

  int run(List<String> files) {
    if (files.equals(List.of("--help")) || files.equals(List.of("-h"))) {
      out.println(USAGE);
      return ALL_VALID;
    } else if (files.isEmpty()) {
      // The second sample is meant to be refused, so that is no failure of this run.
      int good = checkSample("harbour.geojson");
      int bad = checkSample("broken.geojson");
      return good == ALL_VALID && bad == INVALID_DATA ? ALL_VALID : INVALID_DATA;
    }
    int worst = ALL_VALID;
    for (String file : files) {
      worst = Math.max(worst, checkFile(file));
    }
    return worst;
  }

  private int checkSample(String name) {
    try (InputStream sample = Checker.class.getResourceAsStream(name)) {
      return check(name, sample);
    } catch (IOException e) {
      return cannotRead(name, e);
    }
  }

  private int checkFile(String file) {
    try (InputStream stream = Files.newInputStream(Path.of(file))) {
      return check(file, stream);
    } catch (IOException | InvalidPathException e) {
      return cannotRead(file, e);
    }
  }

  private int check(String name, InputStream stream) {
    ValidationResult<GeoJson> result = GEOJSON.validateJson(stream);
    if (result instanceof ValidationResult.Valid<GeoJson> valid) {
      out.println(name + ": valid " + Summary.of(valid.value()));
      return ALL_VALID;
    }
    List<Violation> violations = result.violations();
    if (violations.get(0).code().equals("unreadable")) {
      return cannotRead(name, violations.get(0).cause().orElseThrow());
    }
    out.println(name + ": " + Summary.count(violations.size(), "violation"));
    violations.forEach(violation -> out.println("  " + violation));
    return INVALID_DATA;
  }

  private int cannotRead(String name, Throwable cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    }
    err.println(name + ": cannot be read: " + reason);
    return CANNOT_READ;
  }
}
