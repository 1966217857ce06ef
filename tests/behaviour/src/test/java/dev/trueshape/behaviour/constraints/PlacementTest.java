package dev.trueshape.behaviour.constraints;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.messages;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Using;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import jakarta.validation.Constraint;
import jakarta.validation.OverridesAttribute;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where constraints may stand, and how they repeat and compose. */
class PlacementTest {
  interface Titled {
    @NotBlank
    String title();
  }

  @Validated
  record Spread(@Min(1) int onComponent, int onAccessor, List<String> onParameter, String title)
      implements Titled {
    Spread(
        @Min(1) int onComponent,
        int onAccessor,
        @Size(max = 1) List<@NotBlank String> onParameter,
        String title) {
      this.onComponent = onComponent;
      this.onAccessor = onAccessor;
      this.onParameter = onParameter;
      this.title = title;
    }

    @Override
    @Min(1)
    public int onAccessor() {
      return onAccessor;
    }
  }

  @Test
  void accessorsAndConstructorParametersCountAndNothingCountsTwice() {
    cases(Spread.class)
        .rowsAndInstances(
            Spread.class,
            """
        {"onComponent":1,"onAccessor":1,"onParameter":["a"],"title":"t"} => ok
        {"onComponent":0,"onAccessor":0,"onParameter":["a",""],"title":""} => onComponent:too_small, onAccessor:too_small, onParameter:too_long, onParameter[1]:blank, title:blank
        """);
  }

  @Validated
  record Password(
      @Pattern(regexp = ".*\\d.*", message = "digit")
          @Pattern(regexp = ".*[A-Z].*", message = "capital")
          String text,
      List<@Size(min = 2) @Size(min = 3) String> repeated,
      @Max.List({@Max(1), @Max(2)}) int listed) {}

  @Test
  void aRepeatedConstraintIsCheckedEachTime() {
    cases(Password.class)
        .rowsAndInstances(
            Password.class,
            """
        {"text":"A1","repeated":["abc"],"listed":1} => ok
        {"text":"a1","repeated":["ab"],"listed":2} => text:pattern, repeated[0]:too_short, listed:too_large
        {"text":"A","repeated":["abc"],"listed":1} => text:pattern
        {"text":"a","repeated":["a"],"listed":3} => text:pattern, text:pattern, repeated[0]:too_short, repeated[0]:too_short, listed:too_large, listed:too_large
        """);
  }

  @NotBlank
  @Size(max = 4)
  @Constraint(validatedBy = {})
  @Target({ElementType.FIELD, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
  @interface Word {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @Word
  @Pattern(regexp = "[a-z]*")
  @interface Slug {}

  @Trim
  @OneOf({"s", "m"})
  @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
  @interface Fit {}

  @Validated(nullableByDefault = true)
  record Composed(
      @Word String word, List<@Word String> words, @Slug String slug, @Fit String fit) {}

  @Test
  void aComposedConstraintIsItsParts() {
    cases(Composed.class)
        .rowsAndInstances(
            Composed.class,
            """
        {"word":"a","words":["b"],"slug":"c","fit":" m "} => = Composed[word=a, words=[b], slug=c, fit=m]
        {"word":"     ","words":[null],"slug":" ","fit":"l"} => word:blank, word:too_long, words[0]:required, slug:blank, slug:pattern, fit:not_allowed
        {"word":"a","slug":"TOO LONG"} => slug:too_long
        {} => word:required, slug:required
        """);
  }

  @Size(min = 5)
  @Pattern(regexp = "\\d*")
  @ReportAsSingleViolation
  @Constraint(validatedBy = {})
  @interface Zip {
    String message() default "Value must be a postal code of {digits} digits";

    @OverridesAttribute(constraint = Size.class, name = "min")
    int digits() default 5;

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @Validated
  record Letter(@Zip String home, @Zip(digits = 2) String box) {}

  @Test
  void aCompositionMayReportOnceAndOverrideAttributes() {
    ValidationResult<Letter> result =
        Forms.read(validatorOf(Letter.class), "{\"home\":\"x\",\"box\":\"1\"}");
    assertThat(messages(result))
        .containsExactly(
            "Value must be a postal code of 5 digits", "Value must be a postal code of 2 digits")
        .inOrder();
    cases(Letter.class).rows("{\"home\":\"12345\",\"box\":\"12\"} => ok");
  }

  @Validated(nullableByDefault = true)
  record Older(
      @javax.validation.constraints.NotNull @javax.validation.constraints.Size(min = 2) String name,
      @javax.validation.Valid List<@javax.validation.constraints.Positive Integer> counts,
      @javax.validation.constraints.Pattern(
              regexp = "a",
              flags = javax.validation.constraints.Pattern.Flag.CASE_INSENSITIVE)
          @javax.validation.constraints.Pattern(regexp = ".")
          String letter) {
    @javax.validation.constraints.AssertFalse
    boolean isReserved() {
      return name.equals("root");
    }
  }

  @Test
  void javaxConstraintsMeanTheSame() {
    cases(Older.class)
        .rowsAndInstances(
            Older.class,
            """
        {"name":"ab","letter":"A"} => ok
        {} => name:required
        {"name":"a","counts":[0],"letter":"bb"} => name:too_short, counts[0]:too_small, letter:pattern, letter:pattern
        {"name":"root"} ~> reserved:not_allowed
        """);
  }

  @Size
  @Pattern(regexp = "a.*")
  @Pattern(regexp = "")
  @Target({ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
  @interface Bounded {
    @OverridesAttribute(constraint = Size.class, name = "max")
    int value();

    @OverridesAttribute(constraint = Pattern.class, constraintIndex = 1)
    String regexp() default ".*z";
  }

  @Bounded(0)
  @Target(ElementType.TYPE_USE)
  @interface BoundedAgain {
    @OverridesAttribute(constraint = Bounded.class)
    int value();
  }

  @Validated
  record Bounds(@Bounded(3) String near, @BoundedAgain(2) String far) {}

  @Test
  void anAttributeIsOverriddenWithoutConstraintToo() {
    cases(Bounds.class)
        .rows(
            """
        {"near":"abz","far":"az"} => ok
        {"near":"abcz","far":"abz"} => near:too_long, far:too_long
        {"near":"ab","far":"bz"} => near:pattern, far:pattern
        """);
  }

  static final class Digits10 {
    static final Validator<Long> INSTANCE =
        Validators.string().convert(Long.class, Long::valueOf, String::valueOf);

    private Digits10() {}
  }

  interface Addressed {
    @Format(TextFormat.URL)
    String url();

    @Trim
    @OneOf({"a", "b"})
    String kind();

    @Using(Digits10.class)
    @MultipleOf("2")
    Long id();

    @OneOf("x")
    String[] marks();
  }

  @Validated
  record Bookmark(String url, String kind, Long id, String[] marks) implements Addressed {}

  @Test
  void ourOwnAnnotationsApplyFromAnInterfacesMethod() {
    cases(Bookmark.class)
        .rows(
            """
        {"url":"https://example.org","kind":" a ","id":"2","marks":["x"]} => = Bookmark[url=https://example.org, kind=a, id=2, marks=[x]]
        {"url":"x","kind":"c","id":"3","marks":["y"]} => url:format, kind:not_allowed, id:multiple_of, marks[0]:not_allowed
        """);
  }
}
