package dev.trueshape.jackson.modulepath;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import dev.trueshape.jackson.TrueshapeModule;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.events.Event;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The module in a JVM of its own, where Jackson's jars are named modules. */
class ModulePathTest {
  private static final String OPENS =
      "tools.jackson.dataformat.yaml/tools.jackson.dataformat.yaml=dev.trueshape.jackson";
  private static final List<Class<?>> REQUIRED =
      List.of(
          TrueshapeModule.class,
          Validator.class,
          Validated.class,
          JsonMapper.class,
          JsonParser.class,
          JsonTypeInfo.class);

  @Test
  void yamlMayBeAbsent() throws Exception {
    assertThat(read(JsonMapper.class, "{\"a\":\"x\",\"b\":\"y\"}")).isEqualTo("Pair[a=x, b=y]");
  }

  @Test
  void yamlWithoutReferencesNeedsNoFlag() throws Exception {
    assertThat(read(YAMLMapper.class, "{a: &n x, b: n}")).isEqualTo("Pair[a=x, b=n]");
  }

  @Test
  void referencesNeedTheFlagThatTheViolationNames() throws Exception {
    String alias = "{a: &n x, b: *n}";
    assertThat(read(YAMLMapper.class, alias)).endsWith("--add-opens " + OPENS + "]");
    assertThat(read(YAMLMapper.class, "<<: {a: x, b: y}")).endsWith("--add-opens " + OPENS + "]");
    assertThat(read(YAMLMapper.class, alias, "--add-opens", OPENS)).isEqualTo("Pair[a=x, b=x]");
  }

  private static String read(Class<?> mapper, String document, String... flags) throws Exception {
    StringJoiner modules = new StringJoiner(File.pathSeparator);
    for (Class<?> type : REQUIRED) {
      modules.add(homeOf(type));
    }
    if (mapper == YAMLMapper.class) {
      modules.add(homeOf(YAMLMapper.class)).add(homeOf(Event.class));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags));
    command.addAll(List.of("-p", modules.toString(), "--add-modules", "ALL-MODULE-PATH"));
    command.addAll(List.of("-cp", homeOf(ReadPair.class), ReadPair.class.getName()));
    command.add(mapper.getName());
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = java.getOutputStream()) {
      in.write(document.getBytes(UTF_8));
    }
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", printed).that(java.waitFor()).isEqualTo(0);
    return printed;
  }

  private static String homeOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
