package dev.trueshape.behaviour.unions;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Unions that are told apart by shape. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class UntaggedUnionsTest {
  @Untagged
  sealed interface Value {
    @Brand
    record Text(@Size(max = 3) String text) implements Value {}

    @Brand
    record Amount(@Min(0) BigDecimal amount) implements Value {}

    @Brand
    record Flag(boolean on) implements Value {}

    @Brand
    record Many(List<Value> items) implements Value {}

    @Brand
    record Table(Map<String, Value> entries) implements Value {}
  }

  @Test
  void theKindOfValueDecidesFirst() {
    cases(Value.class)
        .rows(
            """
        ["1",1,true,{"a":[]}] => = Many[items=[Text[text=1], Amount[amount=1], Flag[on=true], Table[entries={a=Many[items=[]]}]]]
        ["long",-1,null,{"a":[-1]}] => [0]:too_long, [1]:too_small, [2]:required, [3].a[0]:too_small
        null => :required
        """)
        .instance(
            new Value.Many(
                List.of(
                    new Value.Text("long"), new Value.Table(Map.of("a", new Value.Amount(null))))),
            "[0]:too_long, [1].a:required")
        .tree(
            new Object[] {new Value.Flag(false), 2L, new int[] {3}},
            "= Many[items=[Flag[on=false], Amount[amount=2], Many[items=[Amount[amount=3]]]]]")
        .tree(new File("a"), ":no_match");
  }

  @Untagged
  sealed interface Colour {
    @Tuple
    record Grey(int level) implements Colour {}

    @Tuple
    record Rgb(@Max(255) int r, int g, int b, OptionalDouble alpha) implements Colour {}

    @Tuple
    record Spectrum(int a, int b, int c, int d, int e, int f, int... more) implements Colour {}

    @Brand
    record Named(DayOfWeek name) implements Colour {}
  }

  @Test
  void aTuplesLengthDecidesNext() {
    cases(Colour.class)
        .rows(
            """
        [1] => = Grey[level=1]
        [1,2,3] => = Rgb[r=1, g=2, b=3, alpha=OptionalDouble.empty]
        [256,[2,2],"a,b",0.5] => [0]:too_large, [1]:type, [2]:type
        [1,2,3,4,5,6,7] => = Spectrum[a=1, b=2, c=3, d=4, e=5, f=6, more=[7]]
        [] => :no_match
        [1,2] => :no_match
        [1,2,3,4,5] => :no_match
        "red" => :not_allowed
        1 => :no_match
        {} => :no_match
        [1,2,} => :malformed_json
        """)
        .tree(DayOfWeek.MONDAY, "= Named[name=MONDAY]");
  }

  @Untagged
  @Validated(naming = Naming.SNAKE_CASE)
  sealed interface Contact {
    record ByMail(String name, @Key(aliases = "mail") String mailAddress) implements Contact {}

    record ByPost(String name, String street, String city, Optional<String> note)
        implements Contact {}

    record ByPhone(String name, @Key(required = true) @Nullable String phone, Optional<String> city)
        implements Contact {}
  }

  @Test
  void thenAnyRequiredKeyThatNoOtherVariantDeclares() {
    cases(Contact.class)
        .rows(
            """
        {"name":"a","mail_address":"m"} => = ByMail[name=a, mailAddress=m]
        {"mail":"m","name":"a","note":1,"city":2} => = ByMail[name=a, mailAddress=m]
        {"name":"a","phone":null} => = ByPhone[name=a, phone=null, city=Optional.empty]
        {"street":null} => name:required, street:required, city:required
        {"mail":"m","mail_address":"m","name":"a"} => mail_address:duplicate_key
        {"name":"a","city":"c"} => :no_match
        {"name":"a","note":"n"} => :no_match
        {"name":{"phone":"1"}} => :no_match
        {"name":"a","mail":"m","phone":null} => :no_match
        {"name":"a","mail":"m","street":1} => :no_match
        {"name":"a","phone":"1","phone":"2"} => phone:duplicate_key
        "a" => :no_match
        """)
        .instance(new Contact.ByMail(null, null), "name:required, mail_address:required");
  }

  @Untagged
  sealed interface Source {
    record Git(String repository, @Default("main") String branch) implements Source {}

    record Local(@Default(".") String path, @Rest Map<String, Object> more) implements Source {}
  }

  @Test
  void oneObjectVariantMayTakeTheRest() {
    cases(Source.class)
        .rows(
            """
        {} => = Local[path=., more={}]
        {"branch":"b"} => = Local[path=., more={branch=b}]
        {"path":"p","repository":"r"} => = Git[repository=r, branch=main]
        {"repository":null} => repository:required
        """);
  }

  @Test
  void aVariantOnItsOwnIsAPlainRecord() {
    cases(Contact.ByMail.class)
        .rows(
            """
        {"name":"a","mail":"m","phone":"1"} => ok
        {"name":"a"} => mail_address:required
        """);
  }

  @Untagged
  sealed interface Operand {
    @Untagged
    sealed interface Literal extends Operand {}

    @Brand
    record Whole(long value) implements Literal {}

    @Brand
    record Id(UUID value) implements Literal {}

    @Brand
    record Nested(Formula formula) implements Operand {}
  }

  @Tag(key = "op")
  sealed interface Formula {
    record Negate(Operand of) implements Formula {}

    record Pi() implements Formula {}
  }

  @Test
  void untaggedUnionsNestAndHoldTaggedOnes() {
    cases(Operand.class)
        .rows(
            """
        {"of":{"of":1,"op":"Negate"},"op":"Negate"} => = Nested[formula=Negate[of=Nested[formula=Negate[of=Whole[value=1]]]]]
        {"op":"Negate","of":"x"} => of:format
        {"op":"Negate","of":[]} => of:no_match
        {} => op:missing_tag
        """)
        .tree(new UUID(0, 1), "= Id[value=00000000-0000-0000-0000-000000000001]");
    cases(Operand.Literal.class).rows("{\"op\":\"Pi\"} => :no_match");
  }

  @Untagged
  sealed interface Answer<T> {
    record Data<T>(T data) implements Answer<T> {}

    record Problem<T>(String error) implements Answer<T> {}

    @Brand
    record Batch<T>(List<T> items) implements Answer<T> {}
  }

  @Test
  void anUntaggedUnionMayBeGeneric() {
    cases(UntaggedUnionsTest_AnswerValidator.of(Validators.int32()))
        .rows(
            """
        {"data":1} => = Data[data=1]
        {"data":"1"} => data:type
        [1,"2"] => [1]:type
        {"error":"e"} => = Problem[error=e]
        {"data":1,"error":"e"} => :no_match
        """);
  }

  @Test
  void aValueThatWouldBeReadAsAnotherVariantCannotBeWritten() {
    Source local = new Source.Local(".", Map.of("repository", "r"));
    ValidationException thrown =
        assertThrows(ValidationException.class, () -> validatorOf(Source.class).toJson(local));
    assertThat(codes(thrown.violations())).isEqualTo(":no_match");
  }

  @Test
  void anExistingRecordMustBeAVariantItself() {
    cases(Operand.class)
        .tree(new Operand.Nested(new Formula.Pi()), "ok")
        .tree(new Formula.Pi(), ":no_match");
  }
}
