package dev.trueshape.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.config.ConfigException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest {
  private static final byte[] ID = "{\"depot\":1,\"number\":2}".getBytes(UTF_8);

  private final TrueshapeSerde<Object> serde = new TrueshapeSerde<>();

  static Stream<Object> namesOfId() {
    return Stream.of(
        "dev.trueshape.kafka.Parcel.Id",
        " dev.trueshape.kafka.Parcel$Id ",
        Parcel.Id.class,
        Parcel_IdValidator.INSTANCE);
  }

  @ParameterizedTest
  @MethodSource("namesOfId")
  void aPropertyNamesTheType(Object name) {
    serde.configure(Map.of(TrueshapeConfig.VALUE_TYPE, name), false);

    assertThat(serde.deserializer().deserialize("t", ID)).isEqualTo(new Parcel.Id(1, 2));
    assertThat(serde.serializer().serialize("t", new Parcel.Id(1, 2))).isEqualTo(ID);
  }

  @Test
  void keysHaveAPropertyOfTheirOwn() {
    serde.configure(
        Map.of(TrueshapeConfig.KEY_TYPE, Parcel.Id.class, TrueshapeConfig.VALUE_TYPE, Parcel.class),
        true);

    assertThat(serde.deserializer().deserialize("t", ID)).isEqualTo(new Parcel.Id(1, 2));
  }

  @Test
  void aGenericTypeIsGivenAsAnObject() {
    Type type = new ArrayList<Parcel.Batch<Parcel.Id>>() {}.getClass().getGenericSuperclass();
    serde.configure(Map.of(TrueshapeConfig.VALUE_TYPE, type), false);

    assertThat(
            serde
                .deserializer()
                .deserialize("t", "[{\"items\":[{\"depot\":1,\"number\":2}]}]".getBytes(UTF_8)))
        .isEqualTo(List.of(new Parcel.Batch<>(List.of(new Parcel.Id(1, 2)))));
  }

  @Test
  void aValidatorFromCodeOutlivesTheProperties() {
    TrueshapeSerde<Parcel.Id> ids = new TrueshapeSerde<>(Parcel_IdValidator.INSTANCE);
    ids.configure(Map.of(TrueshapeConfig.VALUE_TYPE, Parcel.class), false);
    ids.configure(Map.of(), true);

    assertThat(ids.serializer().serialize("t", ids.deserializer().deserialize("t", ID)))
        .isEqualTo(ID);
  }

  @Test
  void aMissingPropertyIsNamed() {
    assertThat(
            assertThrows(
                ConfigException.class,
                () -> serde.configure(Map.of(TrueshapeConfig.VALUE_TYPE, Parcel.class), true)))
        .hasMessageThat()
        .contains("trueshape.key.type");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no.such.Parcel", "java.io.File", "dev.trueshape.kafka.Parcel.Batch"})
  void aTypeWithoutAValidatorFailsAtTheStart(String name) {
    assertThat(
            assertThrows(
                ConfigException.class,
                () -> serde.configure(Map.of(TrueshapeConfig.VALUE_TYPE, name), false)))
        .hasMessageThat()
        .contains(name + " for configuration trueshape.value.type");
  }

  @Test
  void oneThatWasNeverConfiguredBlamesTheProgramAndNotTheData() {
    assertThrows(IllegalStateException.class, () -> serde.deserializer().deserialize("t", ID));
    assertThrows(IllegalStateException.class, () -> serde.serializer().serialize("t", "text"));
  }
}
