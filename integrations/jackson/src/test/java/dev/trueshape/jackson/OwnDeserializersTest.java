package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.module.SimpleModule;

/** A deserializer of the user's own is no way round the validator. */
class OwnDeserializersTest {
  @Validated
  record Weight(@Min(1) int grams) {}

  static final class FromNumber extends ValueDeserializer<Weight> {
    @Override
    public Weight deserialize(JsonParser parser, DeserializationContext context)
        throws JacksonException {
      return new Weight(parser.getIntValue());
    }
  }

  record Parcel(@JsonDeserialize(using = FromNumber.class) Weight weight) {}

  @JsonDeserialize(using = FromNumber.class)
  interface ReadFromNumber {}

  @JsonDeserialize(builder = WeightBuilder.class)
  interface Built {}

  static final class WeightBuilder {}

  static Stream<ObjectMapper> mappers() {
    return Stream.of(
        Mappers.builder().addMixIn(Weight.class, ReadFromNumber.class).build(),
        Mappers.builder()
            .addModule(new SimpleModule("weights").addDeserializer(Weight.class, new FromNumber()))
            .build());
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void whatItMakesOfATypeIsChecked(ObjectMapper mapper) throws Exception {
    assertThat(mapper.readValue("5", Weight.class)).isEqualTo(new Weight(5));
    assertThat(Mappers.faults(() -> mapper.readValue("0", Weight.class)))
        .containsExactly("/grams too_small");
  }

  @Test
  void whatItMakesOfAPropertyIsChecked() throws Exception {
    assertThat(Mappers.JSON.readValue("{\"weight\":5}", Parcel.class).weight().grams())
        .isEqualTo(5);
    assertThat(Mappers.faults(() -> Mappers.JSON.readValue("{\"weight\":0}", Parcel.class)))
        .containsExactly("/weight/grams too_small");
  }

  @Test
  void builderIsPassedOver() throws Exception {
    ObjectMapper mapper = Mappers.builder().addMixIn(Weight.class, Built.class).build();
    assertThat(Mappers.faults(() -> mapper.readValue("{\"grams\":0}", Weight.class)))
        .containsExactly("/grams too_small");
  }
}
