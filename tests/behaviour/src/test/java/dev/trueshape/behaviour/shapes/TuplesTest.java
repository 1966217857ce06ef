package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Validators;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Tuples: arrays with a type for each position. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class TuplesTest {
  @Tuple
  record Cell(@NotBlank String column, @Min(1) int row, @Nullable Boolean locked) {}

  @Test
  void aWrongLengthIsAllThatIsReported() {
    cases(Cell.class)
        .rows(
            """
        ["A",1,null] => = Cell[column=A, row=1, locked=null]
        ["",0,1] => [0]:blank, [1]:too_small, [2]:type
        [null,null,true] => [0]:required, [1]:required
        ["",0] => :tuple_length
        ["",0,1,{"a":[]}] => :tuple_length
        [] => :tuple_length
        {"0":"A"} => :type
        ["A",1,null,] => :malformed_json
        """)
        .instance(new Cell(null, 0, null), "[0]:required, [1]:too_small")
        .tree(new Object[] {"A", 1L, true}, "= Cell[column=A, row=1, locked=true]");
    assertThat(only(validatorOf(Cell.class).validateJson("[]")).message())
        .isEqualTo("Value must have exactly 3 items");
  }

  @Tuple
  record Version(int major, OptionalInt minor, Optional<@NotBlank String> label) {}

  @Test
  void trailingOptionalsAreOptionalPositions() {
    cases(Version.class)
        .rows(
            """
        [1] => = Version[major=1, minor=OptionalInt.empty, label=Optional.empty]
        [1,2] => = Version[major=1, minor=OptionalInt[2], label=Optional.empty]
        [1,null,"rc"] => = Version[major=1, minor=OptionalInt.empty, label=Optional[rc]]
        [1,null,null] => = Version[major=1, minor=OptionalInt.empty, label=Optional.empty]
        [1,"2",""] => [1]:type, [2]:blank
        [] => :tuple_length
        [1,2,"a",4] => :tuple_length
        """)
        .instance(new Version(1, OptionalInt.empty(), Optional.of("")), "[2]:blank")
        .writes(new Version(1, OptionalInt.empty(), Optional.empty()), "[1]")
        .writes(new Version(1, OptionalInt.empty(), Optional.of("rc")), "[1,null,\"rc\"]");
  }

  @Tuple
  record Call(String name, Optional<Integer> timeout, @Size(max = 2) Cell... cells) {}

  @Tuple
  record Scores(@Min(0) int... all) {}

  @Tuple
  record Octets(String name, byte... bytes) {}

  @Test
  void varargsTakeTheRest() {
    cases(Call.class)
        .rows(
            """
        ["f"] => = Call[name=f, timeout=Optional.empty, cells=[]]
        ["f",null,["A",1,true]] => = Call[name=f, timeout=Optional.empty, cells=[Cell[column=A, row=1, locked=true]]]
        ["f",1,["A",0,true],null] => [2][1]:too_small, [3]:required
        ["f",1,["A",1,true],["A",1,true],["A",1,true]] => :too_long
        [] => :tuple_length
        """)
        .instance(
            new Call("f", Optional.empty(), new Cell("A", 1, true), new Cell("", 1, true)),
            "[3][0]:blank");
    cases(Scores.class)
        .rows(
            """
        [] => = Scores[all=[]]
        [1,-1,"2"] => [1]:too_small, [2]:type
        """)
        .instance(new Scores(0, -1), "[1]:too_small");
    cases(Octets.class)
        .rows(
            """
        ["a",1,2] => = Octets[name=a, bytes=[1, 2]]
        ["a",200] => [1]:too_large
        """);
  }

  @Tuple
  record Named(String name, int[] values) {}

  @Tuple
  record Unit() {}

  @Test
  void aFinalArrayThatIsNotVarargsIsOnePosition() {
    cases(Named.class)
        .rows(
            """
        ["a",[1,2]] => = Named[name=a, values=[1, 2]]
        ["a",1,2] => :tuple_length
        """);
  }

  @Test
  void anEmptyTupleIsAnEmptyArray() {
    cases(Unit.class)
        .rows(
            """
        [] => = Unit[]
        [1] => :tuple_length
        """);
  }

  @Tuple
  record Span(int low, int high) {
    Span {
      if (low == 13) {
        throw new IllegalArgumentException("unlucky");
      }
    }

    @Check(at = "high", message = "Value must not be below the start")
    static boolean ordered(int low, int high) {
      return low <= high;
    }
  }

  @Validated
  record Timeline(List<Span> spans, @Min(0) int after) {}

  @Test
  void rulesReportAtPositionsAndNotOnAWrongLength() {
    cases(Timeline.class)
        .rows(
            """
        {"spans":[[2,1],[13,14],[2,1,0],[13,14,15],["x"]],"after":-1} => spans[0][1]:check, spans[1]:check, spans[2]:tuple_length, spans[3]:tuple_length, spans[4]:tuple_length, after:too_small
        """)
        .instance(new Timeline(List.of(new Span(2, 1)), 0), "spans[0][1]:check");
  }

  @Tuple
  record Pair<A, B>(A first, B second) {}

  @Test
  void aTupleMayBeGeneric() {
    cases(TuplesTest_PairValidator.of(Validators.string(), Validators.optional(Validators.int32())))
        .rows(
            """
        ["a",null] => = Pair[first=a, second=Optional.empty]
        ["a"] => :tuple_length
        [1,"a"] => [0]:type, [1]:type
        """);
  }
}
