package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Using;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Third-party types through {@code @Using}, and callbacks. */
class UsingTest {
  static final class FileShape {
    static final Validator<File> INSTANCE =
        Validators.string()
            .refine(text -> !text.contains(".."), "Value must stay inside")
            .convert(File.class, File::new, File::getPath);

    private FileShape() {}
  }

  static final class Evens {
    static final Validator<Integer> INSTANCE =
        Validators.int32().refine(n -> n % 2 == 0, "Value must be even");

    private Evens() {}
  }

  @Validated
  record Job(
      @Using(FileShape.class) File input,
      List<@Using(FileShape.class) File> more,
      Optional<@Using(FileShape.class) File> log,
      @Using(FileShape.class) @Nullable File spare,
      Map<String, @Using(Evens.class) Integer> counts,
      @Using(Evens.class) @Max(4) int workers) {}

  @Test
  void usingWorksOnComponentsAndTypeArguments() {
    cases(Job.class)
        .rows(
            """
        {"input":"a","more":["b"],"log":"c","spare":null,"counts":{"k":2},"workers":4} => = Job[input=a, more=[b], log=Optional[c], spare=null, counts={k=2}, workers=4]
        {"input":"..","more":[1,null],"log":"..","spare":2,"counts":{"k":1},"workers":6} => input:check, more[0]:type, more[1]:required, log:check, spare:type, counts.k:check, workers:too_large
        {"more":[],"counts":{},"workers":1} => input:required, workers:check
        """)
        .instance(
            new Job(
                new File(".."),
                List.of(new File("..")),
                Optional.of(new File("..")),
                null,
                Map.of("k", 1),
                3),
            "input:check, more[0]:check, log:check, counts.k:check, workers:check")
        .tree(
            Map.of(
                "input",
                new File("a"),
                "more",
                List.of(new File(".."), "b"),
                "counts",
                Map.of(),
                "workers",
                0),
            "more[0]:check");
  }

  @Tuple
  record Amount(@PositiveOrZero long units, @Min(0) int scale) {}

  static final class Decimals {
    static final Validator<BigDecimal> INSTANCE =
        UsingTest_AmountValidator.INSTANCE.convert(
            BigDecimal.class,
            amount -> BigDecimal.valueOf(amount.units(), amount.scale()),
            decimal -> new Amount(decimal.unscaledValue().longValueExact(), decimal.scale()));

    private Decimals() {}
  }

  @Validated
  record Price(@Using(Decimals.class) BigDecimal net) {}

  @Test
  void usingMayGiveAKnownTypeAnotherShape() {
    cases(Price.class)
        .rows(
            """
        {"net":[150,2]} => = Price[net=1.50]
        {"net":[-1,2]} => net[0]:too_small
        {"net":"1.5"} => net:type
        """)
        .instance(new Price(new BigDecimal("-1")), "net[0]:too_small")
        .instance(new Price(new BigDecimal(BigInteger.TEN.pow(30))), "net:check")
        .writes(new Price(new BigDecimal("0.5")), "{\"net\":[5,1]}");
  }

  static final class Trees {
    static final Validator<Branch> INSTANCE =
        UsingTest_BranchValidator.INSTANCE.refine(
            branch -> branch.twigs().size() < 2, "Value must not fork");

    private Trees() {}
  }

  @Validated
  record Branch(List<@Using(Trees.class) Branch> twigs) {}

  @Test
  void aValidatorMayBeBuiltOnTheOneThatUsesIt() {
    cases(Branch.class)
        .rows(
            """
        {"twigs":[{"twigs":[]},{"twigs":[{"twigs":[]}]}]} => ok
        {"twigs":[{"twigs":[{"twigs":[]},{"twigs":[]}]}]} => twigs[0]:check
        """);
  }

  @FunctionalInterface
  interface Listener {
    void heard(String text);
  }

  @Validated
  record Settings(
      String name,
      Listener listener,
      Optional<Supplier<String>> source,
      @Default("[]") List<Runnable> hooks) {}

  private static final Listener LISTENER =
      text -> {
        throw new AssertionError("invoked");
      };

  @Test
  void aCallbackIsAnInstanceOfItsInterfaceAndIsNeverInvoked() {
    Validator<Settings> settings = validatorOf(Settings.class);
    Settings read = settings.validate(Map.of("name", "a", "listener", LISTENER)).orElseThrow();
    assertThat(read.listener()).isSameInstanceAs(LISTENER);
    assertThat(settings.isValid(read)).isTrue();
    cases(settings)
        .tree(
            Map.of(
                "name",
                "a",
                "listener",
                (Runnable) () -> {},
                "source",
                LISTENER,
                "hooks",
                List.of("run")),
            "listener:type, source:type, hooks[0]:type")
        .rows(
            """
        {"name":"a","listener":"heard"} => listener:type
        {"name":"a","listener":null} => listener:required
        """);
  }

  @Test
  void aCallbackHasNoJsonForm() {
    Settings value = new Settings("a", LISTENER, Optional.empty(), List.of());
    ValidationException thrown =
        assertThrows(ValidationException.class, () -> validatorOf(Settings.class).toJson(value));
    assertThat(codes(thrown.violations())).isEqualTo("listener:type");
  }

  static final class Commas {
    static final Validator<String[]> INSTANCE =
        Validators.string()
            .convert(String[].class, text -> text.split(",", -1), all -> String.join(",", all));

    private Commas() {}
  }

  static final class Hex {
    static final Validator<byte[]> INSTANCE =
        Validators.string()
            .convert(byte[].class, HexFormat.of()::parseHex, HexFormat.of()::formatHex);

    private Hex() {}
  }

  @Validated
  record Grant(
      @Using(Commas.class) String[] scopes,
      @Using(Hex.class) @Size(min = 2, max = 2) byte[] key,
      @Using(Commas.class) String[][] rows,
      Optional<@Using(Commas.class) String[]> more,
      String @Using(Commas.class) @Nullable [] last) {}

  @Test
  void anArrayMayHaveAValidatorOfItsOwn() {
    cases(Grant.class)
        .rows(
            """
        {"scopes":"a,b","key":"0102","rows":["c,d","e"],"more":"f","last":"g"} => = Grant[scopes=[a, b], key=[1, 2], rows=[[c, d], [e]], more=Optional[[f]], last=[g]]
        {"scopes":["a"],"key":"0102","rows":"c"} => scopes:type, rows:type
        {"scopes":"a","key":"01","rows":[]} ~> key:too_short
        """);
  }

  static final class Quoted {
    static final Validator<Long> INSTANCE =
        Validators.string().convert(long.class, Long::parseLong, String::valueOf);

    private Quoted() {}
  }

  @Validated
  record Row(@Using(Quoted.class) @Min(1) long id) {}

  @Test
  void aConversionMayNameAPrimitive() {
    cases(Row.class)
        .rows(
            """
        {"id":"12"} => = Row[id=12]
        {"id":"0"} ~> id:too_small
        """)
        .writes(new Row(7), "{\"id\":\"7\"}");
  }

  static final class Cents {
    static final Validator<BigDecimal> INSTANCE =
        Validators.int64()
            .convert(
                BigDecimal.class,
                cents -> BigDecimal.valueOf(cents, 2),
                price -> price.movePointRight(2).longValueExact());

    private Cents() {}
  }

  @Validated
  record Prices(
      @Using(Cents.class) @Max(100) BigDecimal net,
      List<@Using(Cents.class) @Max(100) BigDecimal> others) {}

  @Test
  void aConstraintOnAConvertedValueStaysOutOfTheSchema() {
    cases(Prices.class)
        .rows(
            """
        {"net":5000,"others":[10000]} => = Prices[net=50.00, others=[100.00]]
        {"net":10001,"others":[10001]} ~> net:too_large, others[0]:too_large
        """);
  }

  static final class Words {
    static final Validator<List<String>> INSTANCE = Validators.listOf(Validators.string());

    private Words() {}
  }

  @Validated
  record Sized(
      @Using(Commas.class) @Size(max = 2) String[] scopes,
      @Using(Words.class) @NotEmpty List<String> words) {}

  @Test
  void aContainerWithAValidatorOfItsOwnStillHasASize() {
    cases(Sized.class)
        .rows(
            """
        {"scopes":"read,write","words":["a"]} => ok
        {"scopes":"a,b,c","words":[]} ~> scopes:too_long, words:too_short
        """)
        .instance(
            new Sized(new String[] {"a", "b", "c"}, List.of()), "scopes:too_long, words:too_short");
  }
}
