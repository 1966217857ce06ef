package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectMapper;

/** Flattened parts, wrapped unions and respelled enums, under what a mapper hides and unwraps. */
class ProtocolsTest {
  private static final String EVENT =
      "{\"id\":\"7\",\"secret\":\"s\",\"term\":{\"field\":\"a\",\"boost\":2},\"note\":\"n\"}";
  private static final Event VALUE =
      new Event(
          new Envelope(7, Optional.of("s")),
          new Filter.Term("a", Optional.of(2)),
          Optional.of("n"));

  @Validated
  record Envelope(@As(WireFormat.TEXT) long id, @Key(aliases = "pw") Optional<String> secret) {}

  @Tag(wrapped = true)
  sealed interface Filter {
    @Tag({"term", "is"})
    record Term(@NotBlank String field, Optional<Integer> boost) implements Filter {}

    @Tag("none")
    record None() implements Filter {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Event(@Flatten Envelope envelope, @Flatten Filter filter, Optional<String> note) {}

  record Bean(Event event) {}

  @Test
  void theyAreReadAndWrittenInEveryFormatAndInsideBeans() throws Exception {
    assertThat(Mappers.JSON.writeValueAsString(VALUE)).isEqualTo(EVENT);
    for (ObjectMapper mapper : List.of(Mappers.JSON, Mappers.YAML, Mappers.CBOR)) {
      assertThat(mapper.readValue(mapper.writeValueAsBytes(new Bean(VALUE)), Bean.class).event())
          .isEqualTo(VALUE);
    }
    assertThat(
            Mappers.faults(
                () -> Mappers.JSON.readValue("{\"event\":{\"is\":{\"field\":\"\"}}}", Bean.class)))
        .containsExactly("/event/id required", "/event/is/field blank");
  }

  record WithoutSecret(@JsonIgnoreProperties("secret") Event event) {}

  @Test
  void aPropertyMayIgnoreOneKeyOfAPart() throws Exception {
    assertThat(Mappers.JSON.writeValueAsString(new WithoutSecret(VALUE)))
        .isEqualTo("{\"event\":" + EVENT.replace("\"secret\":\"s\",", "") + "}");
    String underAlias = "{\"event\":" + EVENT.replace("secret", "pw") + "}";
    assertThat(Mappers.JSON.readValue(underAlias, WithoutSecret.class).event().envelope())
        .isEqualTo(new Envelope(7, Optional.empty()));
  }

  interface NoSecret {
    @JsonIgnore
    Optional<String> secret();
  }

  interface NoFilter {
    @JsonIgnore
    Filter filter();
  }

  interface NoBoost {
    @JsonIgnore
    Optional<Integer> boost();
  }

  @Test
  void aMixInHidesAWholePartOrAComponentWithinOne() throws Exception {
    ObjectMapper mapper =
        Mappers.builder()
            .addMixIn(Envelope.class, NoSecret.class)
            .addMixIn(Event.class, NoFilter.class)
            .build();
    assertThat(mapper.writeValueAsString(VALUE)).isEqualTo("{\"id\":\"7\",\"note\":\"n\"}");
  }

  @Test
  void whatIsHiddenOfAWrappedVariantCannotBeSetUnderAnyOfItsTags() throws Exception {
    ObjectMapper mapper = Mappers.builder().addMixIn(Filter.Term.class, NoBoost.class).build();
    assertThat(mapper.readValue("{\"is\":{\"field\":\"a\",\"boost\":2}}", Filter.class))
        .isEqualTo(new Filter.Term("a", Optional.empty()));
    assertThat(mapper.writeValueAsString(VALUE.filter())).isEqualTo("{\"term\":{\"field\":\"a\"}}");
  }

  @Validated
  record Extra(@Rest Map<String, String> others) {}

  @Validated
  record Extended(int id, @Flatten Extra extra) {}

  record WithoutExtra(@JsonIgnoreProperties("extra") Extended value) {}

  @Test
  void aPartWithARestCannotBeHiddenAndSaysSo() {
    WithoutExtra bean = new WithoutExtra(new Extended(1, new Extra(Map.of("a", "b"))));
    assertThat(Mappers.refusal(() -> Mappers.JSON.writeValueAsString(bean)))
        .contains("Extended.extra");
  }

  static final class Unwrapping {
    public int size;
    @JsonUnwrapped public Event event;
  }

  @Test
  void aHolderIsUnwrappedWithTheKeysOfItsParts() throws Exception {
    Unwrapping bean =
        Mappers.JSON.readValue(EVENT.replace("{\"id\"", "{\"size\":1,\"id\""), Unwrapping.class);
    assertThat(bean.event).isEqualTo(VALUE);
    assertThat(Mappers.JSON.readTree(Mappers.JSON.writeValueAsString(bean)).size()).isEqualTo(5);
  }

  @Validated(naming = Naming.KEBAB_CASE)
  enum State {
    @JsonPropertyDescription("Somebody is on it")
    IN_PROGRESS
  }

  @Validated
  record Page<T>(List<T> items) {}

  @Test
  void anEnumWithOurNamingKeepsItAsATypeArgument() throws Exception {
    String json = "{\"items\":[\"in-progress\"]}";
    Page<State> page = new Page<>(List.of(State.IN_PROGRESS));
    assertThat(Mappers.JSON.writeValueAsString(page)).isEqualTo(json);
    assertThat(Mappers.JSON.readValue(json, new TypeReference<Page<State>>() {})).isEqualTo(page);
  }
}
