package dev.trueshape.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.builds.Projects.run;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Builds projects under {@code src/it} with Gradle, edits them, and builds them again. */
@EnabledIfSystemProperty(
    named = Gradle.PROGRAM,
    matches = ".+",
    disabledReason = "Pass -Dtrueshape.gradle with the path of the gradle program")
class GradleConsumersTest {
  private static final String PLAIN = "plain/src/main/java/com/example/";
  private static final String LIBRARY = "library/src/main/java/com/example/library/";
  private static final String APPLICATION = "application/src/main/java/com/example/application/";
  private static final String GENERATED = "/build/generated/sources/annotationProcessor/java/main/";

  private static final String ORDER =
      """
      {"id": "a", "lines": [{"quantity": 1, "labels": ["", "new"]}]}""";
  private static final String BLANK_LABEL = "lines[0].labels[0]: Value must not be blank";
  private static final String TOO_FEW = "lines[0].quantity: Value must be at least 2";

  @TempDir static Path scratch;
  private static Gradle gradle;

  private Path projects;

  @BeforeAll
  static void setUpGradle() throws IOException {
    gradle = new Gradle(scratch.resolve("home"), new Repository(scratch.resolve("repository")));
  }

  @BeforeEach
  void copyProjects() throws IOException {
    projects = Projects.copyTo(Files.createTempDirectory(scratch, "test").resolve("projects"));
  }

  @AfterAll
  static void stopGradle() throws Exception {
    gradle.repository().unlink();
    gradle.run(scratch, "--stop").assertSuccess();
  }

  @Test
  void anEditRewritesOnlyTheValidatorsThatDependOnIt() throws Exception {
    Path line = projects.resolve("plain" + GENERATED + "com/example/LineValidator.java");
    build("plain");
    assertThat(checkOrder()).containsExactly(BLANK_LABEL);
    FileTime written = Files.getLastModifiedTime(line);

    edit(PLAIN + "Order.java", "@NotBlank", "@jakarta.validation.constraints.Size(min = 2)");
    build("plain");

    assertThat(checkOrder())
        .containsExactly("id: Value must be at least 2 characters long", BLANK_LABEL);
    assertThat(Files.getLastModifiedTime(line)).isEqualTo(written);
  }

  /** Gradle hands every processor the class files of all that an aggregating one has seen. */
  @Test
  void anAggregatingProcessorBesideOursWeakensNothing() throws Exception {
    append(
        "plain/build.gradle.kts",
        """
        dependencies {
            annotationProcessor("com.google.auto.service:auto-service:1.1.1")
            compileOnly("com.google.auto.service:auto-service-annotations:1.1.1")
        }
        """);
    edit(
        PLAIN + "Line.java", "@Validated", "$0 @com.google.auto.service.AutoService(Record.class)");
    build("plain");

    append(PLAIN + "Main.java", "// An edit.");
    build("plain");

    assertThat(checkOrder()).containsExactly(BLANK_LABEL);
  }

  @Test
  void aValidatorIsRestoredWhenOnlyOneThatItCallsHasChanged() throws Exception {
    Path trip = projects.resolve("application" + GENERATED + "trip/TripValidator.java");
    buildATripAndChangeOnlyAValidatorThatItCalls();
    String source = Files.readString(trip);
    FileTime written = Files.getLastModifiedTime(trip);

    build("application");

    assertThat(Files.getLastModifiedTime(trip)).isGreaterThan(written);
    assertThat(Files.readString(trip)).isEqualTo(source);
    assertThat(source).contains("isBlank");
    assertThat(source).contains("A day out.");
  }

  @Test
  void aValidatorThatCannotBeRestoredFailsTheBuild() throws Exception {
    append(
        "application/build.gradle.kts",
        """
        tasks.compileJava {
            doFirst { options.generatedSourceOutputDirectory.dir("trueshape-copies").get().asFile.deleteRecursively() }
        }
        """);
    buildATripAndChangeOnlyAValidatorThatItCalls();

    Command failed = gradle.run(projects, ":application:classes");

    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.output())
        .contains(
            "[Trueshape:MissingSource] Trip: it was given to the compiler as a class file, which"
                + " may hide its constraints. Compile it from its source, as a clean build does.");
    assertThat(failed.output()).contains("[Trueshape:MissingSource] Route.AtPoint: ");
    assertThat(failed.output()).contains("2 errors");
  }

  private void buildATripAndChangeOnlyAValidatorThatItCalls() throws Exception {
    append(
        "application/src/main/java/trip/Trip.java",
        """
        package trip;

        /** A day out. */
        @dev.trueshape.annotations.Validated
        record Trip(
            com.example.library.Point start,
            java.util.List<@jakarta.validation.constraints.NotBlank String> guests) {}
        """);
    build("application");
    // Javadoc goes into a schema, and not into the record's own class file.
    edit(LIBRARY + "Point.java", "@Tuple", "/** A place. */ $0");
    append(APPLICATION + "Main.java", "// An edit.");
  }

  @Test
  void aChangeToAConstraintThatStandsOnlyOnAComponentIsFollowed() throws Exception {
    append(
        PLAIN + "Enough.java",
        """
        package com.example;

        @jakarta.validation.constraints.Min(1)
        @java.lang.annotation.Target(java.lang.annotation.ElementType.RECORD_COMPONENT)
        @interface Enough {}
        """);
    edit(PLAIN + "Line.java", "@Min\\(1\\)", "@Enough");
    build("plain");

    edit(PLAIN + "Enough.java", "Min\\(1\\)", "Min(2)");
    build("plain");

    assertThat(checkOrder()).containsExactly(TOO_FEW, BLANK_LABEL);
  }

  @Test
  void classesThatGradleHasForgottenAreNotTakenForCurrentOnes() throws Exception {
    append(
        "plain/build.gradle.kts",
        """
        tasks.compileJava {
            destinationDirectory = file("classes")
            options.generatedSourceOutputDirectory = file("generated")
        }
        """);
    build("plain");

    edit(PLAIN + "Line.java", "@Min\\(1\\)", "@Min(2)");
    gradle.run(projects, "--project-cache-dir=no-history", ":plain:classes").assertSuccess();

    assertThat(run("com.example.Main", ORDER, projects.resolve("plain/classes")))
        .containsExactly(TOO_FEW, BLANK_LABEL);
  }

  @Test
  void aPackageGivesWhatACleanBuildGives() throws Exception {
    append(
        PLAIN + "api/package-info.java",
        "@dev.trueshape.annotations.Validated package com.example.api;");
    append(PLAIN + "api/First.java", "package com.example.api; record First(String firstName) {}");
    build("plain");

    append(PLAIN + "api/Second.java", "package com.example.api; record Second(First first) {}");
    assertThat(buildAsIfClean().keySet())
        .containsExactly("FirstValidator.java", "SecondValidator.java");

    edit(
        PLAIN + "api/package-info.java",
        "Validated",
        "$0(naming = dev.trueshape.annotations.Naming.SNAKE_CASE)");
    assertThat(buildAsIfClean().get("FirstValidator.java")).contains("first_name");

    edit(PLAIN + "api/Second.java", "record", "@dev.trueshape.annotations.Unvalidated $0");
    assertThat(buildAsIfClean().keySet()).containsExactly("FirstValidator.java");

    edit(PLAIN + "api/package-info.java", "@.*\\)", "");
    assertThat(buildAsIfClean()).isEmpty();

    edit(PLAIN + "api/package-info.java", "package", "@dev.trueshape.annotations.Validated $0");
    assertThat(buildAsIfClean().keySet()).containsExactly("FirstValidator.java");
  }

  /** Builds, and returns the package's validators, which a clean build must then give again. */
  private Map<String, String> buildAsIfClean() throws Exception {
    Path folder = projects.resolve("plain" + GENERATED + "com/example/api");
    build("plain");
    Map<String, String> incremental = Projects.filesIn(folder);
    gradle.run(projects, ":plain:clean", ":plain:classes").assertSuccess();
    assertThat(incremental).isEqualTo(Projects.filesIn(folder));
    return incremental;
  }

  private void build(String project) throws IOException, InterruptedException {
    gradle.run(projects, ":" + project + ":classes").assertSuccess();
  }

  private List<String> checkOrder() throws IOException, InterruptedException {
    return run("com.example.Main", ORDER, projects.resolve("plain/build/classes/java/main"));
  }

  private void edit(String file, String regex, String replacement) throws IOException {
    String text = Files.readString(projects.resolve(file));
    assertThat(text).containsMatch(regex);
    Files.writeString(projects.resolve(file), text.replaceFirst(regex, replacement));
  }

  private void append(String file, String text) throws IOException {
    Files.createDirectories(projects.resolve(file).getParent());
    Files.writeString(projects.resolve(file), text, CREATE, APPEND);
  }
}
