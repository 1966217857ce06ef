package dev.trueshape.internal.source;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.FatalViolation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both sources give the same answers for the same data. */
class SourceTest {
  private static final NameIndex NAMES = new NameIndex(List.of("type", "items"));

  static Stream<Source> sources() {
    byte[] json = "{\"items\": [7, \"a\", null], \"other\": {}, \"type\": \"b\"}".getBytes(UTF_8);
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("items", Arrays.asList(7, "a", null));
    tree.put("other", Map.of());
    tree.put("type", "b");
    return Stream.of(
        new JsonSource(new JsonScanner(json, 0, json.length), new Limits(new Options())),
        new TreeSource(tree, new Limits(new Options())));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void valuesComeInOrderAndAShortCutThatFailsConsumesNothing(Source source) {
    assertThat(source.openArray()).isFalse();
    assertThat(source.openObject()).isTrue();
    assertThat(source.nextKey(NAMES, 0)).isEqualTo(1);
    assertThat(source.openArray() && source.nextItem()).isTrue();
    assertThat(source.tryString()).isNull();
    assertThat(source.tryLong(0, 6)).isEqualTo(Source.NO_LONG);
    assertThat(source.tryLong(0, 7)).isEqualTo(7);
    assertThat(source.nextItem()).isTrue();
    assertThat(source.tryName(NAMES)).isEqualTo(NameIndex.ABSENT);
    assertThat(source.take()).isEqualTo("a");
    assertThat(source.nextItem() && source.skipNull()).isTrue();
    assertThat(source.nextItem()).isFalse();
    assertThat(source.nextKey(NAMES, 2)).isEqualTo(NameIndex.ABSENT);
    assertThat(source.absentKey()).isEqualTo("other");
    source.skipValue();
    assertThat(source.nextKey(NAMES, 0)).isEqualTo(0);
    assertThat(source.tryString()).isEqualTo("b");
    assertThat(source.nextKey(NAMES, 1)).isEqualTo(Source.END);
    source.finish();
  }

  @ParameterizedTest
  @MethodSource("sources")
  void lookingAheadConsumesNothing(Source source) {
    TagTable tags = new TagTable("type", false).variant("a").variant("b");

    assertThat(source.peekChoice(tags)).isEqualTo(1);
    assertThat(source.countKeys(NAMES)).asList().containsExactly(1, 1);
    assertThat(source.enterTag(tags)).isTrue();
    assertThat(source.peekAsTag()).isEqualTo("b");
    source.leaveTag();
    assertThat(source.peekKind()).isEqualTo(Kind.OBJECT);
    assertThat(source.openObject() && source.nextEntry()).isTrue();
    assertThat(source.tryString()).isEqualTo("items");
    source.moveToValue();
    assertThat(source.countItems()).isEqualTo(3);
    assertThat(source.peekKind()).isEqualTo(Kind.ARRAY);
  }

  @Test
  void skippedTextNestsWithinTheContainersThatAreStillOpen() {
    Options options = new Options();
    options.maxDepth = 3;
    byte[] json = "[[],{},{ },[[1]],{\"type\":1},[[]],[[[]]]]".getBytes(UTF_8);
    Source source = new JsonSource(new JsonScanner(json, 0, json.length), new Limits(options));

    assertThat(source.openArray() && source.nextItem() && source.openArray()).isTrue();
    assertThat(source.nextItem()).isFalse();
    assertThat(source.nextItem() && source.openObject()).isTrue();
    assertThat(source.nextEntry()).isFalse();
    assertThat(source.nextItem() && source.openObject()).isTrue();
    assertThat(source.nextKey(NAMES, 0)).isEqualTo(Source.END);
    assertThat(source.nextItem() && !source.peekBlank()).isTrue();
    source.skipValue();
    assertThat(source.nextItem() && source.enterTag(new TagTable("type", false))).isTrue();
    source.leaveTag();
    assertThat(source.openObject() && source.nextKey(NAMES, 0) == 0).isTrue();
    source.skipValue();
    assertThat(source.nextKey(NAMES, 1)).isEqualTo(Source.END);
    assertThat(source.nextItem()).isTrue();
    source.skipValue();
    assertThat(source.nextItem()).isTrue();
    assertThrows(FatalViolation.class, source::skipValue);
  }
}
