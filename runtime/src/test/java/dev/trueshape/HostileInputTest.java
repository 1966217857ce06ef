package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.bool;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static dev.trueshape.Validators.string;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class HostileInputTest {
  record Broken(RuntimeException failure) {
    @Override
    public RuntimeException failure() {
      throw failure;
    }
  }

  private final RuntimeException failure = new IllegalStateException("secret");

  private static List<Object> listOfSize(int size, Function<Integer, Object> item) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Object get(int index) {
        return item.apply(index);
      }
    };
  }

  private Integer fail() {
    throw failure;
  }

  private static InputStream streamThatReturns(Supplier<Integer> count) {
    return new InputStream() {
      @Override
      public int read() {
        return count.get();
      }

      @Override
      public int read(byte[] bytes, int from, int length) {
        return count.get();
      }

      @Override
      public void close() {
        throw new AssertionError("closed");
      }
    };
  }

  @Test
  void aStreamThatThrowsStallsOrLiesIsUnreadable() {
    Violation violation = first(any().validateJson(streamThatReturns(this::fail)));
    assertThat(violation.code()).isEqualTo("unreadable");
    assertThat(violation.cause()).hasValue(failure);
    assertThat(violation.toString()).doesNotContain("secret");
    assertThat(codes(any().validateJson(streamThatReturns(() -> 0)))).isEqualTo(":unreadable");
    assertThat(codes(any().validateJson(streamThatReturns(() -> Integer.MAX_VALUE))))
        .isEqualTo(":unreadable");
  }

  @Test
  void aListThatThrowsKeepsWhatWasFoundBefore() {
    List<Object> list = listOfSize(2, index -> index == 0 ? "x" : fail());
    assertThat(codes(mapOf(listOf(int32())).validate(Map.of("a", list))))
        .isEqualTo("a[0]:type, a:unreadable");
    assertThat(codes(Structural.validateArray(list, "f"))).isEqualTo("f:unreadable");
    assertThat(Guards.isArray(list)).isFalse();
  }

  @Test
  void aMapThatThrowsIsUnreadable() {
    Map<String, Object> map =
        new AbstractMap<>() {
          @Override
          public Set<Map.Entry<String, Object>> entrySet() {
            throw new AssertionError("an error, not an exception");
          }
        };
    assertThat(codes(listOf(mapOf(any())).validate(List.of(map)))).isEqualTo("[0]:unreadable");
    assertThat(codes(Structural.validateRecord(map, "f"))).isEqualTo("f:unreadable");
  }

  @Test
  void aListThatChangesUnderfootIsUnreadable() {
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    assertThat(codes(listOf(int32().refine(list::add, "")).validate(list)))
        .isEqualTo(":unreadable");
  }

  @Test
  void anEndlessListEndsInALimit() {
    List<Object> endless = listOfSize(Integer.MAX_VALUE, index -> true);
    assertThat(codes(listOf(bool()).validate(endless))).isEqualTo(":limit");
    assertThat(codes(Structural.validateArray(endless, ""))).isEqualTo(":limit");
  }

  @Test
  void toStringIsNeverCalledOnAKeyOrAValue() {
    Object hostile =
        new Object() {
          @Override
          public String toString() {
            throw failure;
          }
        };
    ValidationResult<?> result = mapOf(string()).validate(Map.of(hostile, hostile));
    assertThat(result.toString())
        .isEqualTo("[\"?\"]: Value must be a string\n[\"?\"]: Value must be a string");
    assertThat(Structural.validateArray(hostile, "f").toString())
        .isEqualTo("f: Value must be an array");
  }

  @Test
  void aNumberThatThrowsIsNoNumber() {
    BigDecimal hostile =
        new BigDecimal(1) {
          @Override
          public int signum() {
            throw failure;
          }
        };
    assertThat(Guards.isInteger(hostile)).isFalse();
    assertThat(codes(int32().validate(hostile))).isEqualTo(":unreadable");
  }

  @Test
  void anAccessorThatThrowsIsUnreadable() {
    assertThat(first(Structural.validateRecord(new Broken(failure), "f")).cause())
        .hasValue(failure);
  }
}
