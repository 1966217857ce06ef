package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.annotations.Validated;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Numbers, booleans, strings and characters: themselves only, and exactly. */
class NumbersTest {
  @Validated
  record Whole(byte b, short s, int i, long l) {}

  @Validated
  record Boxed(Byte b, Short s, Integer i, Long l) {}

  private static final String WHOLE =
      """
      {"b":127,"s":32767,"i":2147483647,"l":9223372036854775807} => ok
      {"b":-128,"s":-32768,"i":-2147483648,"l":-9223372036854775808} => ok
      {"b":128,"s":32768,"i":2147483648,"l":9223372036854775808} => b:too_large, s:too_large, i:too_large, l:too_large
      {"b":-129,"s":-32769,"i":-2147483649,"l":-9223372036854775809} => b:too_small, s:too_small, i:too_small, l:too_small
      {"b":1e3,"s":-1e5,"i":4294967297,"l":18446744073709551617} => b:too_large, s:too_small, i:too_large, l:too_large
      {"b":1.5,"s":1e-1,"i":1.0000000000000000001,"l":9007199254740992.5} => b:type, s:type, i:type, l:type
      {"b":"1","s":true,"i":[1],"l":{}} => b:type, s:type, i:type, l:type
      """;

  @Test
  void wholeNumbersFitTheirTypeOrSayWhy() {
    cases(Whole.class).rows(WHOLE);
    cases(Boxed.class).rows(WHOLE);
  }

  @Test
  void aNumberWithoutAFractionIsWholeHoweverItIsSpelt() {
    cases(Whole.class)
        .rows(
            """
        {"b":1.0,"s":1E2,"i":2500e-2,"l":9.223372036854775807e18} => = Whole[b=1, s=100, i=25, l=9223372036854775807]
        {"b":-0,"s":-0.0,"i":0e99,"l":9007199254740993.0} => = Whole[b=0, s=0, i=0, l=9007199254740993]
        """);
  }

  @Test
  void aTreeMayHoldAnyTypeOfNumber() {
    cases(Whole.class)
        .tree(
            Map.of("b", 1L, "s", 2.0, "i", BigInteger.TEN, "l", 4f), "= Whole[b=1, s=2, i=10, l=4]")
        .tree(
            Map.of("b", 200, "s", 0.5f, "i", Double.NaN, "l", 1e19),
            "b:too_large, s:type, i:type, l:too_large")
        .tree(
            Map.of("b", '1', "s", (byte) 1, "i", 1L << 31, "l", Double.POSITIVE_INFINITY),
            "b:type, i:too_large, l:type");
  }

  @Validated
  record Real(float f, double d) {}

  @Test
  void fractionsAreRoundedOnceAndStayFinite() {
    cases(Real.class)
        .rows(
            """
        {"f":0.1,"d":0.1} => = Real[f=0.1, d=0.1]
        {"f":1,"d":9007199254740993} => = Real[f=1.0, d=9.007199254740992E15]
        {"f":1.00000017881393432617187499,"d":2.2250738585072011e-308} => = Real[f=1.0000001, d=2.225073858507201E-308]
        {"f":3.4028235e38,"d":1.7976931348623157e308} => = Real[f=3.4028235E38, d=1.7976931348623157E308]
        {"f":1e-60,"d":1e-400} => = Real[f=0.0, d=0.0]
        {"f":-0.0,"d":-0.0} => = Real[f=-0.0, d=-0.0]
        {"f":1e39,"d":-1e309} ~> f:too_large, d:too_small
        {"f":"NaN","d":"1"} => f:type, d:type
        """)
        .instance(new Real(Float.NaN, Double.NEGATIVE_INFINITY), "f:type, d:type")
        .tree(Map.of("f", 1e300, "d", 0.1f), "f:too_large");
  }

  @Validated
  record Exact(BigInteger whole, BigDecimal decimal) {}

  @Test
  void exactNumbersKeepEveryDigit() {
    cases(Exact.class)
        .rows(
            """
        {"whole":-123456789012345678901234567890,"decimal":0.1000000000000000000000000010} => = Exact[whole=-123456789012345678901234567890, decimal=0.1000000000000000000000000010]
        {"whole":1e20,"decimal":1e400} => = Exact[whole=100000000000000000000, decimal=1E+400]
        {"whole":5.000,"decimal":5} => = Exact[whole=5, decimal=5]
        {"whole":0.5,"decimal":"0.5"} => whole:type, decimal:type
        """)
        .tree(Map.of("whole", 7, "decimal", 0.1), "= Exact[whole=7, decimal=0.1]")
        .tree(Map.of("whole", 7.0f, "decimal", 0.1f), "= Exact[whole=7, decimal=0.1]");
  }

  @Validated
  record Plain(boolean flag, String text, char letter, Optional<Character> boxed) {}

  @Test
  void booleansStringsAndCharactersAreThemselvesOnly() {
    cases(Plain.class)
        .rows(
            """
        {"flag":true,"text":"true","letter":"é","boxed":"\\""} => = Plain[flag=true, text=true, letter=é, boxed=Optional["]]
        {"flag":"true","text":true,"letter":65} => flag:type, text:type, letter:type
        {"flag":0,"text":0,"letter":"","boxed":"ab"} => flag:type, text:type, letter:type, boxed:type
        {"flag":false,"text":"","letter":"📚"} ~> letter:type
        """)
        .tree(
            Map.of("flag", true, "text", "a", "letter", 'x', "boxed", 'y'),
            "= Plain[flag=true, text=a, letter=x, boxed=Optional[y]]");
  }

  @Validated
  record Holder(Object value) {}

  @Test
  void anObjectIsRequiredButMayBeNull() {
    cases(Holder.class)
        .rows(
            """
        {"value":null} => = Holder[value=null]
        {"value":{"b":[1,null,true],"a":"x"}} => = Holder[value={b=[1, null, true], a=x}]
        {} => value:required
        {"value":{"a":1,"a":2}} => value.a:duplicate_key
        """)
        .instance(new Holder(null), "ok");
  }

  @Test
  void anObjectFromJsonHoldsTheNarrowestNumberThatLosesNothing() {
    String json =
        "{\"value\":[1,2147483648,9223372036854775808,1.5,1.0,1e2,0.1,0.12345678901234567890,1e400]}";
    assertThat(validatorOf(Holder.class).validateJson(json).orElseThrow().value())
        .isEqualTo(
            List.of(
                1,
                2147483648L,
                BigInteger.ONE.shiftLeft(63),
                1.5,
                1.0,
                100.0,
                0.1,
                new BigDecimal("0.12345678901234567890"),
                new BigDecimal("1e400")));
  }

  @Test
  void theValueOfAnObjectComesBackAsItIs() {
    for (Object value : List.of(new ArrayList<>(List.of(1)), new File("a"), Double.NaN)) {
      assertThat(validatorOf(Holder.class).validate(Map.of("value", value)).orElseThrow().value())
          .isSameInstanceAs(value);
    }
  }
}
