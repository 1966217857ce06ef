package dev.trueshape.behaviour.hidden;

import static com.fasterxml.jackson.annotation.JsonProperty.Access.READ_ONLY;
import static com.fasterxml.jackson.annotation.JsonProperty.Access.READ_WRITE;
import static com.fasterxml.jackson.annotation.JsonProperty.Access.WRITE_ONLY;
import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.hidden.Hiding.reads;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Json;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** What Jackson's annotations hide stays hidden. Jackson is the judge of what that is. */
class JacksonHidingTest {
  @JacksonAnnotationsInside
  @JsonIgnore
  @Retention(RetentionPolicy.RUNTIME)
  @interface Secret {}

  @JacksonAnnotationsInside
  @Secret
  @Retention(RetentionPolicy.RUNTIME)
  @interface TopSecret {}

  @JacksonAnnotationsInside
  @JsonProperty(access = WRITE_ONLY)
  @Retention(RetentionPolicy.RUNTIME)
  @interface Input {}

  @JacksonAnnotationsInside
  @JsonIgnoreProperties("b")
  @Retention(RetentionPolicy.RUNTIME)
  @interface WithoutB {}

  /** Not a bundle, so Jackson does not look inside. */
  @JsonIgnore
  @Retention(RetentionPolicy.RUNTIME)
  @interface Harmless {}

  interface Ignores {
    @JsonIgnore
    String b();
  }

  interface IgnoresToo extends Ignores {}

  interface OnlyWrites {
    @JsonProperty(access = WRITE_ONLY)
    String b();
  }

  @JsonIgnoreProperties("b")
  interface Lists {}

  @JsonIgnoreType
  interface Internal {}

  record Handle(String id) implements Internal {}

  @Validated
  record OnComponent(String a, @JsonIgnore String b) {}

  @Validated
  record SwitchedOff(String a, @JsonIgnore(false) String b) {}

  @Validated
  record OnAccessor(String a, String b) {
    @JsonIgnore
    @Override
    public String b() {
      return b;
    }
  }

  @Validated
  record WriteOnly(String a, @JsonProperty(access = WRITE_ONLY) String b) {}

  @Validated
  record ReadOnly(String a, @JsonProperty(access = READ_ONLY) String b) {}

  @Validated
  record ReadWrite(String a, @JsonProperty(access = READ_WRITE) String b) {}

  @Validated
  record IgnoreWins(String a, @JsonIgnore @JsonProperty(access = WRITE_ONLY) String b) {}

  @Validated
  record OnGetter(String a, String b) {
    @JsonProperty(access = WRITE_ONLY)
    public String getB() {
      return b;
    }
  }

  @Validated
  record OnlyTheGetter(String a, @JsonProperty("b") String b) {
    @JsonIgnore
    public String getB() {
      return b;
    }
  }

  @Validated
  record InBundle(String a, @TopSecret String b) {}

  @Validated
  record AccessInBundle(String a, @Input String b) {}

  @Validated
  record NoBundle(String a, @Harmless String b) {}

  @Validated
  record OnInterface(String a, String b) implements IgnoresToo {}

  @Validated
  record AccessOnInterface(String a, String b) implements OnlyWrites {}

  @Validated
  @JsonIgnoreProperties("b")
  record Listed(String a, String b) {}

  @Validated
  @JsonIgnoreProperties("c")
  record ListedByJavaName(String a, @JsonProperty("b") String c) {}

  @Validated
  @JsonIgnoreProperties("b")
  record ListedByKey(String a, @JsonProperty("b") String c) {}

  @Validated
  @JsonIgnoreProperties(value = "b", allowGetters = true)
  record Getters(String a, String b) {}

  @Validated
  @JsonIgnoreProperties(value = "b", allowSetters = true)
  record Setters(String a, String b) {}

  @Validated
  @JsonIgnoreProperties(value = "b", allowGetters = true, allowSetters = true)
  record Both(String a, String b) {}

  @Validated
  @WithoutB
  record ListInBundle(String a, String b) {}

  @Validated
  record ListOnInterface(String a, String b) implements Lists {}

  @Validated
  @JsonIgnoreProperties(ignoreUnknown = true)
  record ListOverridden(String a, String b) implements Lists {}

  @Validated
  @JsonIncludeProperties("a")
  record LeftOut(String a, String b) {}

  static List<Class<?>> pairs() {
    return Stream.of(JacksonHidingTest.class.getDeclaredClasses())
        .filter(type -> type.isRecord() && type.getRecordComponents().length == 2)
        .filter(
            type ->
                Stream.of(type.getRecordComponents())
                    .allMatch(each -> each.getType() == String.class))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pairs")
  <T> void weReadAndWriteWhatJacksonDoes(Class<T> type) throws ReflectiveOperationException {
    Validator<T> validator = validatorOf(type);
    String json = "{\"a\":\"1\",\"b\":\"2\"}";
    T whole = type.getDeclaredConstructor(String.class, String.class).newInstance("1", "2");

    reads(validator, json + " => = " + JsonMapper.shared().readValue(json, type));
    assertThat(Json.tree(validator.toJson(whole)))
        .isEqualTo(Json.tree(JsonMapper.shared().writeValueAsString(whole)));
    cases(validator.with(ValidationOptions.defaults().withHiddenComponents(true)))
        .tree(Json.tree(json), "= " + whole);
  }

  @Validated
  record Account(
      @JsonIgnore @NotBlank String hash,
      @JsonProperty(access = READ_ONLY) @Positive long id,
      @JsonProperty(access = READ_ONLY, required = true) @NotNull Instant since,
      Handle handle,
      @JsonIgnore List<String> log) {
    @Check
    static boolean salted(String hash) {
      return hash.contains("$");
    }
  }

  @Test
  void aComponentJustGetsItsNullOrZeroAndItsConstraintsWaitForAValue() {
    Validator<Account> accounts = validatorOf(Account.class);

    cases(accounts).rows("{} => = Account[hash=null, id=0, since=null, handle=null, log=null]");
    assertThat(codes(accounts.validate(new Account(" ", -1, null, new Handle("h"), null))))
        .isEqualTo("hash:blank, id:too_small");
    assertThat(codes(accounts.validate(new Account("h", 1, null, null, null))))
        .isEqualTo("hash:check");
    cases(accounts).writes(new Account(null, 0, null, null, null), "{\"id\":0,\"since\":null}");
  }

  @Validated
  record Helper(String a, int b) {
    @JsonIgnore
    public int getB() {
      return b;
    }
  }

  @Test
  void anIgnoredGetterHidesItsComponentBothWays() {
    reads(validatorOf(Helper.class), "{\"a\":\"1\",\"b\":2} => = Helper[a=1, b=0]");
    assertThat(validatorOf(Helper.class).toJson(new Helper("1", 2))).isEqualTo("{\"a\":\"1\"}");
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  @JsonIgnoreProperties("legacy")
  record Strict(int size) {
    @JsonIgnore
    boolean isEmpty() {
      return size == 0;
    }
  }

  @Validated
  @JsonIgnoreProperties("token")
  record Open(int size, @Rest Map<String, Integer> rest) {}

  @Test
  void anIgnoredNameThatNoComponentHasIsNeitherUnknownNorRest() {
    Validator<Open> open = validatorOf(Open.class);
    Validator<Open> stored = open.with(ValidationOptions.defaults().withHiddenComponents(true));
    Open whole = new Open(1, Map.of("token", 2));

    reads(
        validatorOf(Strict.class),
        "{\"size\":1,\"legacy\":2,\"empty\":3,\"other\":4} => other:unknown_key");
    reads(open, "{\"size\":1,\"token\":2,\"other\":3} => = Open[size=1, rest={other=3}]");
    assertThat(open.toJson(whole)).isEqualTo("{\"size\":1}");
    assertThat(stored.validateJson(stored.toJson(whole)).orElseThrow()).isEqualTo(whole);
  }

  @Validated(naming = Naming.SNAKE_CASE)
  @JsonIgnoreProperties({"type", "api_key"})
  sealed interface Client {
    @JsonIgnore
    String secret();

    record Web(String type, String apiKey, String secret, int port) implements Client {}
  }

  @Test
  void aUnionHidesTheComponentsOfItsVariantsAndNeverItsTag() {
    reads(
        validatorOf(Client.class),
        """
        {"type":"Web","api_key":"k","secret":"s","port":1} => = Web[type=Web, apiKey=null, secret=null, port=1]
        """);
    assertThat(validatorOf(Client.class).toJson(new Client.Web("Web", "k", "s", 1)))
        .isEqualTo("{\"type\":\"Web\",\"port\":1}");
    assertThat(validatorOf(Client.class).jsonSchema()).doesNotContainMatch("api_key|secret");
  }
}
