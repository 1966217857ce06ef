package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Validators.bool;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PathsTest {
  private static Violation atKey(String key) {
    return first(mapOf(int32()).validate(Map.of(key, "secret")));
  }

  @Test
  void onlyPlainKeysGoUnquoted() {
    assertThat(atKey("größe_2-b").field()).isEqualTo("größe_2-b");
    assertThat(atKey("a.b").field()).isEqualTo("[\"a.b\"]");
    assertThat(atKey("").field()).isEqualTo("[\"\"]");
    assertThat(atKey("").pointer()).isEqualTo("/");
  }

  @Test
  void aKeyCannotForgeALogLine() {
    String key = "\"\\\n\r\t" + (char) 0x1b + (char) 0x2028 + (char) 0x202e + (char) 0xd800;
    assertThat(atKey(key).field()).isEqualTo("[\"\\\"\\\\\\n\\r\\t\\u001b\\u2028\\u202e\\ud800\"]");
  }

  @Test
  void aLongKeyIsCutInTheFieldAndWholeInThePointer() {
    String key = "k".repeat(100_000);
    assertThat(atKey(key).field()).isEqualTo("[\"" + "k".repeat(64) + "...\"]");
    assertThat(atKey(key).pointer()).isEqualTo("/" + key);
  }

  @Test
  void aKeyIsNeverATemplateAndAValueIsNeverShown() {
    Violation violation = atKey("a/b~\n{expected}${x}");
    assertThat(violation.pointer()).isEqualTo("/a~1b~0\n{expected}${x}");
    assertThat(violation.toString())
        .startsWith("[\"a/b~\\n{expected}${x}\"]: Value must be a whole");
    assertThat(violation.toString() + violation.params()).doesNotContain("secret");
  }

  @Test
  void aFieldPrefixesBothSpellings() {
    Violation violation =
        first(mapOf(listOf(bool())).validate(Map.of("k", List.of(1)), "a.b[0][\"c/ d\"]"));
    assertThat(violation.field()).isEqualTo("a.b[0][\"c/ d\"].k[0]");
    assertThat(violation.pointer()).isEqualTo("/a/b/0/c~1 d/k/0");
  }

  @Test
  void aViolationMovesUnderAPathWithAllElseKept() {
    Violation inner = atKey("k");
    Violation moved = inner.under(List.of("a/b", 1)).under(List.of("top"));

    assertThat(moved.field()).isEqualTo("top[\"a/b\"][1].k");
    assertThat(moved.pointer()).isEqualTo("/top/a~1b/1/k");
    assertThat(moved.params()).isEqualTo(inner.params());
    assertThat(moved.message()).isEqualTo(inner.message());
    assertThat(inner.under(List.of())).isEqualTo(inner);
    assertThat(inner.under(List.of("k".repeat(99))).pointer()).hasLength(102);
    assertThrows(IllegalArgumentException.class, () -> inner.under(List.of(1L)));
  }

  @Test
  void aFieldOfOnesOwnComesAfterThatPath() {
    assertThat(Violation.of("b.c", "own", "Own").under(List.of("a")).field()).isEqualTo("a.b.c");
    assertThat(Violation.of("[0]", "own", "Own").under(List.of("a")).field()).isEqualTo("a[0]");
    assertThat(Violation.of("b", "own", "Own").under(List.of(0)).pointer()).isEqualTo("/0/b");
  }

  @Test
  void aViolationMadeFromAFieldHasThatFieldsPointer() {
    for (String key : List.of("plain", "a b", "a\"b\\", "tab\t\r\n", "bell" + (char) 7, "")) {
      assertThat(Violation.of(atKey(key).field(), "own", "Own").pointer())
          .isEqualTo(atKey(key).pointer());
    }
  }
}
