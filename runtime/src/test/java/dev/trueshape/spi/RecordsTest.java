package dev.trueshape.spi;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.accepted;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.first;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.listOf;

import dev.trueshape.Validator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Drives the cursors through records, tuples and maps as generated validators do. */
class RecordsTest {
  private static final Keys ADDRESS =
      Keys.builder()
          .required("zip")
          .required("town")
          .alias("city")
          .optional("floor")
          .rejectUnknown()
          .build();

  /** Reads a record of integers, whose rule is that the first two differ. */
  static Map<Integer, Integer> readRecord(Cursor in, Keys keys) {
    Map<Integer, Integer> values = new TreeMap<>();
    if (in.beginRecord(keys)) {
      for (int key = in.nextKey(); key != Cursor.END; key = in.nextKey()) {
        values.put(key, in.readInt());
      }
      if (values.size() > 1
          && in.isValid(0)
          && in.isValid(1)
          && Objects.equals(values.get(0), values.get(1))) {
        in.reportRule(1, Fault.check("same"));
      }
      in.end();
    }
    return values;
  }

  private final Validator<Map<Integer, Integer>> address = reading(in -> readRecord(in, ADDRESS));

  @Test
  void keysComeInAnyOrderAndSpelling() {
    assertThat(accepted(address, "{'zip':1,'town':2}")).containsExactly(0, 1, 1, 2);
    assertThat(accepted(address, "{ 'floor' : 3, 'city' : 2, '\\u007aip' : 1 }"))
        .containsExactly(0, 1, 1, 2, 2, 3);
  }

  @Test
  void violationsHaveOneOrder() {
    assertThat(verdict(address, "{'z':0,'floor':'x','a':0,'city':'x'}"))
        .isEqualTo("zip:required, city:type, floor:type, a:unknown_key, z:unknown_key");
    assertThat(verdict(address, "{'a':0,'city':1,'zip':1,'floor':null}"))
        .isEqualTo("floor:required, city:same, a:unknown_key");
  }

  @Test
  void aRepeatedKeyIsOneViolationAtItsMainName() {
    assertThat(verdict(address, "{'zip':1,'city':'x','town':2}")).isEqualTo("town:duplicate_key");
    assertThat(verdict(address, "{'zip':1,'zip':'x','zip':1,'town':2}"))
        .isEqualTo("zip:duplicate_key");
  }

  @Test
  void aNearMissNamesTheKeyThatWasMeant() {
    assertThat(first(address.validate(Map.of("zip", 1, "town", 2, "Flor", 3))).message())
        .endsWith("did you mean \"floor\"?");
  }

  @Test
  void blankTextIsAnAbsentKeyUnderCoercion() {
    assertThat(
            verdict(
                address.with(defaults().withCoercion(true)),
                "{'zip':'','town':['2'],'floor':['']}"))
        .isEqualTo("zip:required");
  }

  @Test
  void aRecordMayHaveMoreKeysThanAWordHasBits() {
    Keys.Builder builder = Keys.builder();
    Map<String, Integer> data = new HashMap<>();
    for (int i = 0; i < 200; i++) {
      builder.required("a_long_prefix_" + i + "_é_and_a_long_suffix");
      data.put("a_long_prefix_" + i + "_é_and_a_long_suffix", i);
    }
    Keys keys = builder.build();
    Validator<Map<Integer, Integer>> wide = reading(in -> readRecord(in, keys));
    assertThat(accepted(wide, any().toJson(data))).hasSize(200);
    data.remove("a_long_prefix_150_é_and_a_long_suffix");
    assertThat(verdict(wide, any().toJson(data)))
        .isEqualTo("a_long_prefix_150_é_and_a_long_suffix:required");
  }

  @Test
  void theRestReceivesUndeclaredKeys() {
    Keys keys = Keys.builder().required("id").rest().build();
    Validator<Map<String, Integer>> rest =
        reading(
            in -> {
              in.beginRecord(keys);
              MapBuilder<String, Integer> more = in.newMap();
              for (int key = in.nextKey(); key != Cursor.END; key = in.nextKey()) {
                if (key == 0) {
                  in.readInt();
                } else if (more.key(in.restKey())) {
                  more.value(in.readInt());
                }
              }
              in.end();
              return more.build();
            });
    assertThat(accepted(rest, "{'b':2,'id':0,'a':1}")).containsExactly("b", 2, "a", 1).inOrder();
    assertThat(verdict(rest, "{'b':'x','a':'x'}")).isEqualTo("id:required, b:type, a:type");
    assertThat(verdict(rest, "{'id':0,'a':'x','a':1}")).isEqualTo("a:duplicate_key");
  }

  @Test
  void aWrongLengthIsAllThatATupleReports() {
    Validator<Integer> pair =
        reading(
            in -> {
              if (!in.beginTuple(2)) {
                return 0;
              }
              int sum = (in.nextItem() ? in.readInt() : 0) + (in.nextItem() ? in.readInt() : 0);
              in.requireLength(2, 2);
              if (in.isComplete() && sum == 0) {
                in.reportRule(Fault.check("zero"));
              }
              in.end();
              return sum;
            });
    assertThat(verdict(listOf(pair), "[[1,2], ['x'], ['x',2,[3]], [1,'x'], [0,0], [], {}]"))
        .isEqualTo(
            "[1]:tuple_length, [2]:tuple_length, [3][1]:type, [4]:zero, [5]:tuple_length, [6]:type");
  }

  private static <K> Validator<Map<K, Integer>> keyedBy(
      Function<Cursor, K> reader, Function<K, Object> name) {
    return reading(
        in -> {
          in.beginMap();
          MapBuilder<K, Integer> entries = in.newMap();
          while (in.nextEntry()) {
            K key = reader.apply(in);
            in.nameEntry(key == null ? null : name.apply(key));
            if (entries.key(key)) {
              entries.value(in.readInt());
            }
          }
          in.end();
          return entries.build();
        });
  }

  @Test
  void anIntegerKeyHasOneSpelling() {
    Validator<Map<Integer, Integer>> map = keyedBy(Cursor::readInt, key -> null);
    assertThat(accepted(map, "{'-7':1}")).containsExactly(-7, 1);
    assertThat(map.validate(Map.of(7L, 1)).orElseThrow()).containsExactly(7, 1);
    assertThat(verdict(map, "{'07':1,'x':1,'3000000000':1}"))
        .isEqualTo("07:type, x:type, 3000000000:too_large");
  }

  @Test
  void anEntryGoesByTheNameFoundInTheData() {
    EnumNames<Thread.State> names =
        EnumNames.of(Thread.State.class)
            .key(Thread.State.NEW, "new")
            .alias(Thread.State.NEW, "fresh");
    Validator<Map<Thread.State, Integer>> map = keyedBy(in -> in.readEnum(names), names::nameOf);
    assertThat(verdict(map, "{'fresh':'x','old':1}")).isEqualTo("fresh:type, old:not_allowed");
    assertThat(codes(map.validate(Map.of(Thread.State.NEW, "x")))).isEqualTo("new:type");
  }

  @Test
  void anExistingRecordIsReportedInTheSameOrder() {
    Validator<Integer> existing =
        reading(
            in -> {
              in.enterRecord(ADDRESS);
              in.reportRule("ordered", Fault.notAllowed(true));
              in.at(2).expect("x", Integer.class);
              in.at(0).enterArray();
              in.atNextItem().expect(1, Integer.class);
              in.atNextItem().expect(null, Integer.class);
              in.end();
              return in.end();
            });
    assertThat(codes(existing.validate(0)))
        .isEqualTo("zip[1]:required, floor:type, ordered:not_allowed");
  }
}
