package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static dev.trueshape.behaviour.support.Results.messages;
import static dev.trueshape.behaviour.support.Results.only;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Generated validators under {@code with}, {@code refine}, {@code convert} and other ways in. */
class CombinatorsTest {
  @Validated
  record Port(@Min(1) int number) {}

  private static final Validator<Port> PORT = CombinatorsTest_PortValidator.INSTANCE;

  @Test
  void refineRunsOnlyOnValuesThatAreOtherwiseValid() {
    Validator<Port> refined =
        PORT.refine(port -> port.number() > 1023, "Value must be {min} high")
            .refine(port -> port.number() % 2 == 0, "even");
    cases(refined)
        .rowsAndInstances(
            Port.class,
            """
        {"number":8080} => ok
        {"number":0} => number:too_small
        {"number":81} => :check
        """);
    assertThat(messages(refined.validate(new Port(81))))
        .containsExactly("Value must be {min} high");
    assertThat(PORT.isValid(new Port(81))).isTrue();
  }

  @Test
  void convertTravelsAsTheOriginal() {
    Validator<URI> uris =
        PORT.convert(
            URI.class,
            port -> URI.create("//host:" + port.number()),
            uri -> new Port(uri.getPort()));
    cases(uris)
        .rows(
            """
        {"number":80} => = //host:80
        {"number":0} => number:too_small
        """)
        .instance(URI.create("//host"), "number:too_small")
        .tree(new Port(1), "= //host:1")
        .writes(URI.create("//host:2"), "{\"number\":2}");
  }

  @Test
  void readyValidatorsHoldGeneratedOnes() {
    cases(Validators.mapOf(Validators.listOf(Validators.optional(PORT))))
        .rows(
            """
        {"a":[null,{"number":1}]} => = {a=[Optional.empty, Optional[Port[number=1]]]}
        {"a":[{"number":0}]} => a[0].number:too_small
        """);
  }

  @Validated
  record Box<T>(T value) {}

  @Test
  void theOutermostOptionsGovern() {
    ValidationOptions coercing = ValidationOptions.defaults().withCoercion(true);
    String json = "{\"value\":{\"number\":\"80\"}}";
    assertThat(codes(CombinatorsTest_BoxValidator.of(PORT.with(coercing)).validateJson(json)))
        .isEqualTo("value.number:type");
    assertThat(codes(CombinatorsTest_BoxValidator.of(PORT).with(coercing).validateJson(json)))
        .isEqualTo("ok");
    assertThat(
            codes(PORT.with(coercing).refine(port -> true, "").validateJson("{\"number\":\"80\"}")))
        .isEqualTo("ok");
    assertThat(codes(PORT.validateJson("{\"number\":\"80\"}"))).isEqualTo("number:type");
  }

  @Test
  void jsonLinesAreJudgedOneByOne() {
    String lines = "{\"number\":1}\r\n\n{\"number\":0}\n{\"number\"\n  \n{\"number\":2}";
    List<ValidationResult<Port>> results =
        PORT.validateJsonLines(new ByteArrayInputStream(lines.getBytes(UTF_8))).toList();
    assertThat(results.stream().map(result -> codes(result)).toList())
        .containsExactly("ok", "number:too_small", ":malformed_json", "ok")
        .inOrder();
    assertThat(String.valueOf(only(results.get(1)).params().get("line"))).isEqualTo("3");
    assertThat(String.valueOf(only(results.get(2)).params().get("line"))).isEqualTo("4");
  }

  @Validated
  record Wrapped(String json, @Min(1) int after) {
    @Check
    static boolean holdsAPort(String json) {
      return PORT.validateJson(json).ok();
    }
  }

  @Test
  void aCheckMayCallAValidatorInTheMiddleOfAPass() {
    cases(Validators.listOf(validatorOf(Wrapped.class)))
        .rows(
            """
        [{"json":"{}","after":0},{"json":"{\\"number\\":1}","after":0}] => [0].after:too_small, [0].json:check, [1].after:too_small
        """);
  }

  @Test
  void oneValidatorServesManyThreads() {
    Validator<List<Port>> ports = Validators.listOf(PORT);
    List<Integer> wrong =
        IntStream.range(-2000, 2000)
            .parallel()
            .filter(
                n ->
                    !codes(ports.validateJson("[{\"x\":[],\"number\":" + n + "}]"))
                        .equals(n > 0 ? "ok" : "[0].number:too_small"))
            .boxed()
            .toList();
    assertThat(wrong).isEmpty();
  }
}
