package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.mapOf;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.SetBuilder;
import dev.trueshape.spi.TextPattern;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundedWorkTest {
  record Name(String text) {}

  /** Returns distinct strings that all have one hash code, as "Aa" and "BB" do. */
  private static List<String> colliding(int bits) {
    List<String> texts = List.of("");
    for (int i = 0; i < bits; i++) {
      texts = texts.stream().flatMap(text -> Stream.of(text + "Aa", text + "BB")).toList();
    }
    return texts;
  }

  private static <E> Validator<Set<E>> setOf(Function<Cursor, E> item) {
    return reading(
        in -> {
          if (!in.beginArray()) {
            return null;
          }
          SetBuilder<E> items = in.newSet();
          while (in.nextItem()) {
            items.add(item.apply(in));
          }
          in.end();
          return items.build();
        });
  }

  private static Validator<Boolean> matching(String regex) {
    TextPattern pattern = TextPattern.compile(regex, 0);
    return reading(in -> in.matches(pattern, in.readString()));
  }

  @Test
  void aRepeatInASetIsReportedAndAnInvalidItemIsNoRepeat() {
    assertThat(verdict(setOf(Cursor::readInt), "[1, 'x', 0, 1.0, 'y']"))
        .isEqualTo("[1]:type, [3]:duplicate_item, [4]:type");
    assertThat(accepted(setOf(Cursor::readInt), "[2, 1]")).containsExactly(2, 1).inOrder();
  }

  @Test
  void collidingStringsAreAccepted() {
    List<String> texts = colliding(15);
    assertThat(setOf(Cursor::readString).validate(texts).orElseThrow()).hasSize(texts.size());
    String object = texts.stream().collect(Collectors.joining("\":1,\"", "{\"", "\":1}"));
    assertThat(mapOf(int32()).validateJson(object).orElseThrow()).hasSize(texts.size());
  }

  @Test
  void collidingRecordsEndInALimit() {
    Validator<Set<Name>> names = setOf(in -> new Name(in.readString()));
    assertThat(codes(names.validate(colliding(8)))).isEqualTo("ok");
    assertThat(first(names.validate(colliding(16))).message()).contains("same hash code");
    assertThat(codes(names.validateJson(any().toJson(colliding(16))))).endsWith(":limit");
  }

  @Test
  void manyRecordsThatDoNotCollideAreAccepted() {
    List<String> texts = IntStream.range(0, 100_000).mapToObj(Integer::toString).toList();
    assertThat(codes(setOf(in -> new Name(in.readString())).validate(texts))).isEqualTo("ok");
  }

  @Test
  void aPatternThatBacktracksEndsInALimit() {
    assertThat(matching("(.*a){20}").validate("a".repeat(20)).orElseThrow()).isTrue();
    assertThat(codes(matching("(.*a){20}").validate("a".repeat(60) + "!"))).isEqualTo(":limit");
  }

  @Test
  void aPatternThatRecursesEndsInALimit() {
    assertThat(codes(matching("(a|bc)*").validate("abc".repeat(500_000)))).isEqualTo(":limit");
  }

  @Test
  void aPatternMayPassOverLongText() {
    assertThat(matching(".*b").validate("a".repeat(12_000_000) + "b").orElseThrow()).isTrue();
  }
}
