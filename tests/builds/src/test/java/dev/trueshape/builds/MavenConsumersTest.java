package dev.trueshape.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.builds.Projects.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds the projects under {@code src/it} with Maven, and runs each with no library but our
 * runtime and annotations.
 */
class MavenConsumersTest {
  private static final String BAD_ORDER =
      """
      {"id": " ", "lines": [{"quantity": 1, "labels": [""]}]}""";

  @TempDir static Path scratch;
  private static Path projects;
  private static Maven maven;

  @BeforeAll
  static void buildAllProjects() throws Exception {
    maven = new Maven(new Repository(scratch.resolve("repository")));
    projects = Projects.copyTo(scratch.resolve("projects"));
    maven.run(projects, "package").assertSuccess();
  }

  @AfterAll
  static void unlinkRepository() throws IOException {
    maven.repository().unlink();
  }

  @Test
  void aPlainProject() throws Exception {
    assertThat(run("com.example.Main", BAD_ORDER, jarOf("plain")))
        .containsExactly(
            "id: Value must not be blank", "lines[0].labels[0]: Value must not be blank")
        .inOrder();
  }

  @Test
  void aModuleThatUsesTheValidatedTypesOfAnother() throws Exception {
    String route =
        """
        {"stops": {"items": [{"lines": [""]}, [0, 91]]}}""";

    assertThat(run("com.example.application.Main", route, jarOf("application"), jarOf("library")))
        .containsExactly(
            "stops.items[0].lines[0]: Value must not be blank",
            "stops.items[1][1]: Value must be at most 90")
        .inOrder();
  }

  @Test
  void aNamedModuleThatOpensNothing() throws Exception {
    Command java =
        Command.jdk(
            scratch,
            "java",
            "--module-path",
            Command.path(jarOf("modular"), Jars.RUNTIME, Jars.ANNOTATIONS),
            "--module",
            "com.example.modular/com.example.modular.Main",
            """
            {"kind": "cat", "name": "", "coat": "short"}""");

    assertThat(java.assertSuccess()).containsExactly("name: Value must not be blank");
  }

  @Test
  void aProjectWithLombok() throws Exception {
    assertThat(run("com.example.lombok.Main", " ", jarOf("lombok")))
        .containsExactly(
            "name: Value must not be blank",
            "age: Value must be at least 18",
            "roles[0]: Value must not be blank")
        .inOrder();
  }

  @Test
  void aSecondBuildFollowsAChangeToOneFile() throws Exception {
    Path project = Projects.copyTo(scratch.resolve("edited")).resolve("plain");
    Path line = project.resolve("src/main/java/com/example/Line.java");
    maven.run(project, "compile").assertSuccess();

    Files.writeString(line, Files.readString(line).replace("@Min(1)", "@Min(2)"));
    // Maven compares times, which a file system may keep only to the second.
    Files.setLastModifiedTime(line, FileTime.from(Instant.now().plusSeconds(2)));
    maven.run(project, "compile").assertSuccess();

    assertThat(run("com.example.Main", BAD_ORDER, project.resolve("target/classes")))
        .containsExactly(
            "id: Value must not be blank",
            "lines[0].quantity: Value must be at least 2",
            "lines[0].labels[0]: Value must not be blank")
        .inOrder();
  }

  @Test
  void aSecondBuildFollowsAPackage() throws Exception {
    Path project = Projects.copyTo(scratch.resolve("package")).resolve("plain");
    Path sources = Files.createDirectory(project.resolve("src/main/java/com/example/api"));
    Path info = sources.resolve("package-info.java");
    Files.writeString(
        info, "@Validated package com.example.api; import dev.trueshape.annotations.*;");
    Files.writeString(
        sources.resolve("First.java"), "package com.example.api; record First(int firstDay) {}");
    maven.run(project, "compile").assertSuccess();

    Files.writeString(
        sources.resolve("Second.java"), "package com.example.api; record Second(First first) {}");
    Files.writeString(
        info,
        Files.readString(info).replace("@Validated", "@Validated(naming = Naming.SNAKE_CASE)"));
    Files.setLastModifiedTime(info, FileTime.from(Instant.now().plusSeconds(2)));
    maven.run(project, "compile").assertSuccess();

    Map<String, String> validators =
        Projects.filesIn(project.resolve("target/generated-sources/annotations/com/example/api"));
    assertThat(validators.keySet()).containsExactly("FirstValidator.java", "SecondValidator.java");
    assertThat(validators.get("FirstValidator.java")).contains("first_day");
  }

  private static Path jarOf(String project) {
    return projects.resolve(Path.of(project, "target", project + "-1.0.jar"));
  }
}
