package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** {@code @Default}: the value of a key that is absent. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class DefaultsTest {
  enum Order {
    @Key("asc")
    UP,
    DOWN
  }

  @Validated
  record Scalars(
      @Default("7") byte b,
      @Default("-3") short s,
      @Default("1e2") int i,
      @Default("9007199254740993") long l,
      @Default("0.1") float f,
      @Default("2") double d,
      @Default("true") boolean on,
      @Default("'") char c,
      @Default("1.50") BigDecimal price,
      @Default("123456789012345678901") BigInteger huge) {}

  @Test
  void numbersAndBooleansAreJson() {
    cases(Scalars.class)
        .rows(
            """
        {} => = Scalars[b=7, s=-3, i=100, l=9007199254740993, f=0.1, d=2.0, on=true, c=', price=1.50, huge=123456789012345678901]
        {"i":0,"on":false} => = Scalars[b=7, s=-3, i=0, l=9007199254740993, f=0.1, d=2.0, on=false, c=', price=1.50, huge=123456789012345678901]
        {"i":null,"on":"true","price":null} => i:required, on:type, price:required
        """);
  }

  @Validated
  record Texts(
      @Default("") String empty,
      @Default("null") String word,
      @Default("\"q\" $1 é") String quoted,
      @Default("asc") Order order,
      @Default("PT5M") Duration pause,
      @Default("2030-01-31") LocalDate day,
      @Default("en-GB") Locale locale,
      @Default("aGk=") byte[] bytes,
      @Default("Europe/Paris") ZoneId zone) {}

  @Test
  void typesThatTravelAsStringsTakeTheTextItself() {
    cases(Texts.class)
        .rows(
            """
        {} => = Texts[empty=, word=null, quoted="q" $1 é, order=UP, pause=PT5M, day=2030-01-31, locale=en_GB, bytes=[104, 105], zone=Europe/Paris]
        {"order":null,"day":"x"} => order:required, day:format
        """);
  }

  @Validated
  record Item(int n) {}

  @Validated
  record Many(
      @Default("[1, 2]") List<Integer> list,
      @Default("[\"b\",\"a\"]") Set<String> set,
      @Default("[\"asc\"]") Order[] array,
      @Default("[3]") int[] ints,
      @Default("{\"z\":1,\"a\":2}") Map<String, Long> map,
      @Default("[]") List<Item> items,
      @Default("{}") Map<Order, Item> byOrder) {}

  @Test
  void collectionsKeepTheirOrder() {
    cases(Many.class)
        .rows(
            """
        {} => = Many[list=[1, 2], set=[b, a], array=[UP], ints=[3], map={z=1, a=2}, items=[], byOrder={}]
        {"list":[],"map":{}} => = Many[list=[], set=[b, a], array=[UP], ints=[3], map={}, items=[], byOrder={}]
        """);
  }

  @Test
  void noCallerCanChangeADefault() {
    Many first = validatorOf(Many.class).validateJson("{}").orElseThrow();
    first.ints()[0] = 99;
    first.array()[0] = Order.DOWN;
    validatorOf(Texts.class).validateJson("{}").orElseThrow().bytes()[0] = 0;
    assertThrows(UnsupportedOperationException.class, () -> first.list().add(3));
    assertThrows(UnsupportedOperationException.class, () -> first.set().clear());
    assertThrows(UnsupportedOperationException.class, () -> first.map().clear());

    Many second = validatorOf(Many.class).validateJson("{}").orElseThrow();
    assertThat(second.ints()[0]).isEqualTo(3);
    assertThat(second.array()[0]).isEqualTo(Order.UP);
    assertThat(validatorOf(Texts.class).validateJson("{}").orElseThrow().bytes()[0])
        .isEqualTo((byte) 'h');
  }

  @Validated
  record WithNull(
      @Default("a") @Nullable String text,
      @Default("5") Optional<Integer> count,
      @Default("6") OptionalInt small) {}

  @Test
  void nullMeansWhatItWouldWithoutTheDefault() {
    cases(WithNull.class)
        .rows(
            """
        {} => = WithNull[text=a, count=Optional[5], small=OptionalInt[6]]
        {"text":null,"count":null,"small":null} => = WithNull[text=null, count=Optional.empty, small=OptionalInt.empty]
        """);
  }

  @Validated
  record Range(
      @Default("1") @Min(1) int from,
      @Default("10") @Key(aliases = "until") int to,
      @Default("id") String sort) {
    @Check(at = "to", message = "Value must not be before the start")
    static boolean ordered(int from, int to) {
      return from <= to;
    }
  }

  @Test
  void checksSeeDefaults() {
    cases(Range.class)
        .rows(
            """
        {"from":11} => to:check
        {"from":5,"until":4} => until:check
        {"from":0} => from:too_small
        """);
  }

  @Test
  void anExistingRecordIsNotDefaulted() {
    cases(Range.class).instance(new Range(1, 2, null), "sort:required");
  }
}
