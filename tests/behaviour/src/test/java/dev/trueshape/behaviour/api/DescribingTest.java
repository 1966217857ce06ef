package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.trueshape.Binder;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a bridge can learn of a type: the keys of its components, and its schema in parts. */
class DescribingTest {
  private static final Binder BINDER = new BridgeTest.FileBinder();

  @Validated(naming = Naming.SNAKE_CASE)
  record Account<T>(
      @Key(read = false) Optional<Long> accountId,
      @Key(aliases = "login") String userName,
      @Key(value = "pw", write = false) T password,
      @JsonIgnore Thread owner,
      @Rest Map<String, Object> more) {}

  @Tag(key = "t", content = "c")
  sealed interface Message {}

  record Text(String body) implements Message {}

  @Tuple
  record Pair(int left, int right) {}

  @Brand
  record Id(long value) {}

  @Validated
  record Chain<T>(T value, Optional<Chain<T>> next) {}

  private static List<String> keysOf(Class<?> type) {
    return Validators.keysOf(type, BINDER).stream()
        .map(
            each ->
                "%s %s%s %s%s"
                    .formatted(
                        each.component().getName(),
                        each.parents(),
                        each.keys(),
                        each.read() ? "r" : "-",
                        each.written() ? "w" : "-"))
        .toList();
  }

  @Test
  void eachComponentOfAnObjectTellsItsKeysAndItsDirections() {
    assertThat(keysOf(Account.class))
        .containsExactly(
            "accountId [][account_id] -w",
            "userName [][user_name, login] rw",
            "password [][pw] r-",
            "owner [][owner] --",
            "more [][] rw")
        .inOrder();
  }

  @Test
  void contentStandsUnderItsUnionsKey() {
    assertThat(keysOf(Text.class)).containsExactly("body [c][body] rw");
  }

  @Test
  void whatIsNoObjectHasNoKeys() {
    for (Class<?> type : List.of(Pair.class, Id.class, Message.class, File.class)) {
      assertThat(keysOf(type)).isEmpty();
    }
  }

  @Test
  void aLinkerKeepsTheDefinitionsAndIsToldOfWhatABinderReads() {
    Map<String, String> definitions = new HashMap<>();
    String root =
        Validators.jsonSchema(
            new TypeOf<List<Chain<File>>>() {}.validator(BINDER),
            (type, arguments, definition) -> {
              String name = ((Class<?>) type).getSimpleName() + arguments.size();
              if (definitions.putIfAbsent(name, "") == null) {
                definitions.put(name, definition.get());
              }
              return "{\"$ref\":\"" + name + "\"}";
            });

    assertThat(root).isEqualTo("{\"type\":\"array\",\"items\":{\"$ref\":\"Chain1\"}}");
    assertThat(definitions.keySet()).containsExactly("Chain1", "File0");
    assertThat(definitions.get("Chain1"))
        .contains("\"value\":{\"$ref\":\"File0\"},\"next\":{\"anyOf\":[{\"$ref\":\"Chain1\"}");
  }
}
