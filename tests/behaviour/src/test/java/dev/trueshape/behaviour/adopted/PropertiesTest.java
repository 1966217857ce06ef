package dev.trueshape.behaviour.adopted;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.AsJackson.JACKSON;
import static dev.trueshape.behaviour.support.AsJackson.asJackson;
import static dev.trueshape.behaviour.support.AsJackson.assertWrites;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.trueshape.Patch;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** The names, getters, order and omissions of a record's properties. */
class PropertiesTest {
  interface Labelled<T> {
    T id();

    default T getLabel() {
      return id();
    }
  }

  @SuppressWarnings("UnusedMethod") // Whether Jackson and the validator call them is the question.
  record Person(
      String id,
      boolean isActive,
      @JsonProperty("n") String name,
      @JsonFormat(pattern = "x") String nick,
      boolean known)
      implements Labelled<String> {
    public String getURL() {
      return "u";
    }

    public String getaB() {
      return "a";
    }

    public Optional<Boolean> isMaybe() {
      return Optional.empty();
    }

    public String isText() {
      return "not a getter";
    }

    String getShy() {
      return "not public";
    }

    public static String getNothing() {
      return "static";
    }

    public String getName() {
      return "passed over";
    }

    public String getNick() {
      return "passed over too";
    }

    public boolean isKnown() {
      return !known;
    }

    @JsonGetter("other")
    String derive() {
      return "o";
    }

    @AssertTrue
    public boolean isValid() {
      return !"bad".equals(id);
    }

    @JsonIgnore
    public Thread getOwner() {
      return Thread.currentThread();
    }
  }

  @Test
  void gettersAreWrittenAndNeverRead() {
    asJackson(
        Person.class,
        "{'id':'1','isActive':true,'n':'x','nick':'y','known':true,'URL':'x','label':'y','owner':0}");
    assertThat(validatorOf(Person.class).jsonSchema())
        .contains("\"URL\":{\"type\":[\"string\",\"null\"],\"readOnly\":true}");
    assertThat(
            codes(
                validatorOf(Person.class)
                    .with(ValidationOptions.defaults().withHiddenComponents(true))
                    .validateJson("{\"id\":\"bad\",\"isActive\":true,\"known\":true,\"URL\":1}")))
        .isEqualTo("valid:not_allowed");
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Share(Integer part, Integer whole) {
    public double getRatio() {
      return (double) part / whole;
    }
  }

  @Test
  void aGetterIsCalledOnlyToWrite() {
    cases(Share.class).rows("{\"part\":1,\"whole\":2,\"ratio\":9,\"rate\":0} => rate:unknown_key");
    assertThat(codes(validatorOf(Share.class).validate(new Share(null, null)))).isEqualTo("ok");
    assertThat(
            codes(
                assertThrows(
                        ValidationException.class,
                        () -> validatorOf(Share.class).toJson(new Share(1, 0)))
                    .violations()))
        .isEqualTo("ratio:type");
  }

  @JacksonAnnotationsInside
  @JsonProperty("day")
  @JsonFormat(pattern = "dd.MM.yyyy")
  @Retention(RetentionPolicy.RUNTIME)
  @interface Day {}

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  @JsonInclude(JsonInclude.Include.NON_NULL)
  interface Snake {}

  @JsonIgnoreProperties(value = "total_cents", allowGetters = true)
  record Visit(
      @Day LocalDate date,
      @JsonSetter("by") String visitorName,
      @JsonProperty(required = true) String homeTown,
      int totalCents)
      implements Snake {
    @AssertTrue
    @JsonIgnore
    public boolean isLongEnough() {
      return totalCents >= 0;
    }
  }

  @Test
  void annotationsCountInBundlesAndOnInterfaces() {
    asJackson(Visit.class, "{'day':'31.01.2030','by':'a','home_town':null,'total_cents':5}");
    cases(Visit.class)
        .rows("{} => home_town:required")
        .instance(new Visit(null, null, "x", -1), "long_enough:not_allowed");
  }

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  @JsonPropertyOrder({"last_one", "getterOne", "midOne"})
  record Ordered(int firstOne, int midOne, @JsonProperty(index = 0) int indexed, int lastOne) {
    public int getZed() {
      return 0;
    }

    public int getGetterOne() {
      return 0;
    }

    public int getAlpha() {
      return 0;
    }
  }

  @JsonPropertyOrder(value = "c", alphabetic = true)
  record Sorted(int b, int c, int a) {}

  @Test
  void keysAreWrittenInTheOrderThatIsAskedFor() {
    Ordered ordered = new Ordered(1, 2, 3, 4);
    assertThat(validatorOf(Ordered.class).toJson(ordered))
        .isEqualTo(JACKSON.writeValueAsString(ordered));
    assertThat(validatorOf(Sorted.class).toJson(new Sorted(2, 3, 1)))
        .isEqualTo("{\"c\":3,\"a\":1,\"b\":2}");
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"y", "x"})
  record Point(@Min(0) int x, int y, String label, int... more) {
    @Check
    static boolean differ(int x, String label) {
      return !String.valueOf(x).equals(label);
    }
  }

  @Test
  void anArrayHasItsPositionsInThatOrder() {
    asJackson(Point.class, "[1,2]", "[1,2,'a',[3]]");
    cases(Point.class)
        .rows(
            """
        [1,-2]    => [1]:too_small
        [1,2,"2"] => :check
        [1]       => :tuple_length
        """);
  }

  record Name(@JsonValue String text) {}

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Sparse(@NotNull List<String> tags, Name name, Patch<String> note) {}

  @Test
  void whatJacksonLeavesOutIsLeftOutThoughReadingNeedsIt() {
    assertThat(
            validatorOf(Sparse.class).toJson(new Sparse(List.of(), new Name(""), Patch.absent())))
        .isEqualTo("{}");
    cases(Sparse.class)
        .writes(
            new Sparse(List.of("a"), new Name("n"), Patch.ofNull()),
            "{\"tags\":[\"a\"],\"name\":\"n\",\"note\":null}");
  }

  record Place(@NotBlank String city) {}

  record Shop(@JsonUnwrapped Place place) {}

  record Stall(String name, @JsonAnySetter @JsonIgnore Map<String, Object> extras) {
    @JsonAnyGetter
    public Map<String, Object> others() {
      return extras;
    }
  }

  @Test
  void anUnwrappedPartIsAlwaysBuiltAndTheOtherKeysGoToTheMap() {
    asJackson(Shop.class, "{'city':'Rome','open':true}");
    asJackson(Stall.class, "{'open':true,'extras':{}}");
    assertWrites(Shop.class, new Shop(null));
    assertWrites(Stall.class, new Stall(null, null));
    cases(Shop.class).rows("{} => city:required");
  }

  record Market(
      @JsonUnwrapped Place place, @JsonAnySetter @JsonAnyGetter Map<String, Long> others) {
    public boolean isOpen() {
      return true;
    }
  }

  /** Jackson would put the derived key into the map, and loses the map beside an unwrapped part. */
  @Test
  void theMapTakesNeitherAPartsKeysNorDerivedOnes() {
    cases(Market.class)
        .rows(
            "{\"city\":\"Rome\",\"open\":true,\"a\":1} => = Market[place=Place[city=Rome], others={a=1}]");
  }

  record Envelope<T>(T data, Object detail, Map<String, Object> meta) {}

  @Test
  void anObjectMayHoldWhatHasAValidatorAndATypeArgumentMayBeNull() {
    Validator<Envelope<Place>> validator =
        PropertiesTest_EnvelopeValidator.of(validatorOf(Place.class));
    Envelope<Place> value =
        new Envelope<>(null, List.of(new Place("Rome")), Map.of("name", new Name("n")));
    assertThat(validator.toJson(value)).isEqualTo(JACKSON.writeValueAsString(value));
    assertThat(codes(validator.validateJson("{}"))).isEqualTo("ok");
    assertThat(
            codes(
                assertThrows(
                        ValidationException.class,
                        () ->
                            validator.toJson(
                                new Envelope<>(
                                    null, new Place(""), Map.of("t", Thread.currentThread()))))
                    .violations()))
        .isEqualTo("detail.city:blank, meta.t:type");
  }

  record Basket(
      List<String> items,
      Set<String> tags,
      Map<String, Integer> counts,
      @Default("[]") List<String> notes) {}

  @Test
  void collectionsCanBeChangedAsJacksonsCan() {
    for (int i = 0; i < 2; i++) {
      Basket basket =
          validatorOf(Basket.class)
              .validateJson("{\"items\":[],\"tags\":[],\"counts\":{}}")
              .orElseThrow();
      Stream.of(basket.items(), basket.tags(), basket.notes()).forEach(each -> each.add("a"));
      basket.counts().put("a", 1);
      assertThat(basket)
          .isEqualTo(new Basket(List.of("a"), Set.of("a"), Map.of("a", 1), List.of("a")));
    }
  }
}
