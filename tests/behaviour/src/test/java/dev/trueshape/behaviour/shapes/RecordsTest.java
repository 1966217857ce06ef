package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Patch;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Records as objects: what is required, what may be absent or null, and the order of violations.
 */
// Users' records may hold arrays, a null optional, and names in any script.
@SuppressWarnings({"ArrayRecordComponent", "NullOptional", "UnicodeInCode"})
class RecordsTest {
  @Validated
  record Book(String title, int pages, Boolean lent) {}

  @Test
  void everyComponentIsRequiredAndNotNull() {
    cases(Book.class)
        .rows(
            """
        {"title":"Emma","pages":474,"lent":false} => = Book[title=Emma, pages=474, lent=false]
        {} => title:required, pages:required, lent:required
        {"title":null,"pages":null,"lent":null} => title:required, pages:required, lent:required
        {"lent":"no","pages":[1],"title":{}} => title:type, pages:type, lent:type
        {"Title":"Emma","pages ":1,"len":true} => title:required, pages:required, lent:required
        {"titles":"x","titl":"y","title":"z","pages":1,"lent":true} => = Book[title=z, pages=1, lent=true]
        {"\\u0074itle":"\\u00e9\\ud83d\\udcda","pages":1,"lent":true} => = Book[title=é📚, pages=1, lent=true]
        null => :required
        [] => :type
        "Emma" => :type
        7 => :type
        true => :type
        """)
        .instance(new Book(null, 0, null), "title:required, lent:required");
  }

  @Test
  void ignoredKeysAreCheckedForSyntaxOnly() {
    cases(Book.class)
        .rows(
            """
        {"title":"a","pages":1,"lent":true,"x":1,"x":2} => ok
        {"title":"a","pages":1,"lent":true,"x":{"title":1,"title":2}} => ok
        {"title":"a","pages":1,"lent":true,"x":1e99999,"":null} => ok
        {"title":"a","pages":1,"lent":true,"x":[01]} => :malformed_json
        {"title":"a","pages":1,"lent":true,"x":"\\q"} => :malformed_json
        {"title":1,"pages":"x","lent":tru} => :malformed_json
        """);
  }

  @Test
  void aRepeatedKeyIsOneViolationInItsComponentsPlace() {
    cases(Book.class)
        .rows(
            """
        {"title":"a","title":"a","pages":1,"lent":true} => title:duplicate_key
        {"title":1,"title":2,"title":3,"pages":1,"lent":true} => title:duplicate_key
        {"lent":true,"lent":null,"title":1} => title:type, pages:required, lent:duplicate_key
        {"title":"a","pages":1,"lent":true,"p\\u0061ges":2} => pages:duplicate_key
        """);
  }

  @Validated
  record Gaps(
      @Nullable String text,
      Optional<String> word,
      OptionalInt small,
      OptionalLong big,
      OptionalDouble real,
      Patch<String> edit) {}

  @Test
  void absentAndNullFollowTheComponentsType() {
    cases(Gaps.class)
        .rows(
            """
        {} => = Gaps[text=null, word=Optional.empty, small=OptionalInt.empty, big=OptionalLong.empty, real=OptionalDouble.empty, edit=Patch.absent]
        {"text":null,"word":null,"small":null,"big":null,"real":null,"edit":null} => = Gaps[text=null, word=Optional.empty, small=OptionalInt.empty, big=OptionalLong.empty, real=OptionalDouble.empty, edit=Patch.null]
        {"text":"","word":"","small":0,"big":0,"real":0,"edit":""} => = Gaps[text=, word=Optional[], small=OptionalInt[0], big=OptionalLong[0], real=OptionalDouble[0.0], edit=Patch[]]
        {"text":1,"word":1,"small":1.5,"big":"1","real":true,"edit":[]} => text:type, word:type, small:type, big:type, real:type, edit:type
        {"small":2147483648} => small:too_large
        {"word":null,"word":null} => word:duplicate_key
        """)
        .instance(
            new Gaps(null, null, null, null, null, null),
            "word:required, small:required, big:required, real:required, edit:required")
        .instance(
            new Gaps(
                null,
                Optional.empty(),
                OptionalInt.empty(),
                OptionalLong.empty(),
                OptionalDouble.of(Double.NaN),
                Patch.absent()),
            "real:type");
  }

  static final class Foreign {
    @Target(ElementType.FIELD)
    @interface Nullable {}

    private Foreign() {}
  }

  static final class ForMethods {
    @Target({ElementType.METHOD, ElementType.PARAMETER})
    @interface Nullable {}

    private ForMethods() {}
  }

  @Validated
  record Lenient(
      @Foreign.Nullable String a, @ForMethods.Nullable Integer b, @Foreign.Nullable String[] c) {}

  @Test
  void anyAnnotationNamedNullableCounts() {
    cases(Lenient.class)
        .rows(
            """
        {} => = Lenient[a=null, b=null, c=null]
        {"a":null,"b":null,"c":null} => = Lenient[a=null, b=null, c=null]
        {"c":[null]} => c[0]:required
        """);
  }

  @Validated
  record Stated(
      @Key(required = true) @Nullable String a,
      @Key(required = true) Optional<String> b,
      @Key(required = true) Patch<String> c) {}

  @Test
  void aRequiredKeyMustBeThereThoughItMayBeNull() {
    cases(Stated.class)
        .rows(
            """
        {"a":null,"b":null,"c":null} => = Stated[a=null, b=Optional.empty, c=Patch.null]
        {} => a:required, b:required, c:required
        """)
        .instance(new Stated(null, Optional.empty(), Patch.absent()), "c:required");
  }

  @Validated
  record Nothing() {}

  @Test
  void aRecordWithoutComponentsIsAnyObject() {
    cases(Nothing.class)
        .rows(
            """
        {} => = Nothing[]
        {"a":[1,{"b":2}],"c":3} => = Nothing[]
        [] => :type
        """);
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Strict(@Min(1) int count, Optional<Book> book, @Nullable String colour) {
    @Check(message = "Value must be odd")
    static boolean odd(int count) {
      return count % 2 != 0;
    }
  }

  @Test
  void unknownKeysComeLastAndByName() {
    cases(Strict.class)
        .rows(
            """
        {"count":1} => ok
        {"zeta":1,"count":2,"Beta":null,"colour":5,"alpha":{}} => colour:type, count:check, Beta:unknown_key, alpha:unknown_key, zeta:unknown_key
        {"count":1,"":0,"a b":0} => [""]:unknown_key, ["a b"]:unknown_key
        {"count":1,"x":1,"x":2} => x:unknown_key
        {"count":1,"book":{"title":"a","pages":1,"lent":true,"tolerated":1}} => ok
        """);
  }

  @Test
  void aNearMissNamesTheKeyThatWasMeant() {
    Validator<Strict> strict = validatorOf(Strict.class);
    assertThat(only(strict.validate(Map.of("count", 1, "color", "red"))).message())
        .contains("did you mean \"colour\"");
    assertThat(only(strict.validate(Map.of("count", 1, "Colour", "red"))).params())
        .containsExactly("expected", "colour");
    assertThat(only(strict.validate(Map.of("count", 1, "weight", 3))).message())
        .doesNotContain("did you mean");
  }

  @Validated
  record Awkward(
      int record,
      int var,
      int yield,
      int java,
      int a$b,
      int in,
      int value,
      int key,
      int result,
      int given,
      int out,
      int e,
      int größe) {}

  @Test
  void anyLegalNameIsAKey() {
    cases(Awkward.class)
        .rows(
            """
        {"record":1,"var":2,"yield":3,"java":4,"a$b":5,"in":6,"value":7,"key":8,"result":9,"given":10,"out":11,"e":12,"größe":13} => = Awkward[record=1, var=2, yield=3, java=4, a$b=5, in=6, value=7, key=8, result=9, given=10, out=11, e=12, größe=13]
        {"record":1,"var":2,"yield":3,"java":4,"in":6,"value":7,"key":8,"result":9,"given":10,"out":11,"e":12,"gr\\u00f6\\u00dfe":13} => ["a$b"]:required
        """);
  }
}
