package dev.trueshape.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Validated;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerdeTest {
  private static final Parcel PARCEL = new Parcel("Tromsø", 250);
  private static final byte[] JSON = "{\"to\":\"Tromsø\",\"grams\":250}".getBytes(UTF_8);

  private final TrueshapeSerde<Parcel> serde = new TrueshapeSerde<>(ParcelValidator.INSTANCE);
  private final Serde<ValidationResult<Parcel>> results = serde.results();

  @Test
  void aValueTravelsAsUtf8Json() {
    assertThat(serde.serializer().serialize("t", PARCEL)).isEqualTo(JSON);
    assertThat(serde.deserializer().deserialize("t", JSON)).isEqualTo(PARCEL);
    assertThat(results.serializer().serialize("t", results.deserializer().deserialize("t", JSON)))
        .isEqualTo(JSON);
  }

  @Test
  void aTombstoneStaysNull() {
    for (Serde<?> each : List.of(serde, results)) {
      assertThat(each.serializer().serialize("t", null)).isNull();
      assertThat(each.deserializer().deserialize("t", null)).isNull();
      assertThat(each.deserializer().deserialize("t", new RecordHeaders(), (ByteBuffer) null))
          .isNull();
    }
  }

  @Test
  void aHiddenComponentTravelsOnlyWhereItIsAskedFor() {
    Parcel.Locker locker = new Parcel.Locker(7, "1234");
    Validator<Parcel.Locker> lockers = Parcel_LockerValidator.INSTANCE;
    Serde<Parcel.Locker> stored =
        new TrueshapeSerde<>(lockers.with(ValidationOptions.defaults().withHiddenComponents(true)));

    assertThat(new TrueshapeSerializer<>(lockers).serialize("t", locker))
        .isEqualTo("{\"number\":7}".getBytes(UTF_8));
    assertThat(stored.deserializer().deserialize("t", stored.serializer().serialize("t", locker)))
        .isEqualTo(locker);
  }

  @Test
  void anInvalidValueIsNotWritten() {
    InvalidDataException refusal =
        assertThrows(
            InvalidDataException.class,
            () -> serde.serializer().serialize("parcels", new Parcel(" ", 0)));

    assertThat(refusal).isInstanceOf(SerializationException.class);
    assertThat(refusal.violations())
        .isEqualTo(ParcelValidator.INSTANCE.validate(new Parcel(" ", 0)).violations());
    assertThat(refusal)
        .hasMessageThat()
        .isEqualTo(
            "Invalid data for topic parcels. to: Value must not be blank; grams: Value must be greater than 0");
  }

  @Test
  void anInvalidResultIsNotWritten() {
    ValidationResult<Parcel> invalid = results.deserializer().deserialize("t", new byte[0]);

    assertThat(
            assertThrows(
                    InvalidDataException.class, () -> results.serializer().serialize("t", invalid))
                .violations())
        .isEqualTo(invalid.violations());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "null",
        "{",
        "[]",
        "{\"to\":\"a\",\"grams\":1.5}",
        "{\"to\":\"a\",\"grams\":1} x",
        "\0\0\0\0\7"
      })
  void badDataThrowsOrIsAResult(String text) {
    byte[] data = text.getBytes(UTF_8);
    List<Violation> expected = ParcelValidator.INSTANCE.validateJson(data).violations();

    assertThat(expected).isNotEmpty();
    assertThat(results.deserializer().deserialize("t", data).violations()).isEqualTo(expected);
    assertThat(
            assertThrows(
                    InvalidDataException.class, () -> serde.deserializer().deserialize("t", data))
                .violations())
        .isEqualTo(expected);
  }

  @Constraint(validatedBy = Broken.class)
  @Target(ElementType.FIELD)
  @interface Known {}

  public static final class Broken implements ConstraintValidator<Known, String> {
    @Override
    public boolean isValid(String value, ConstraintValidatorContext context) {
      throw new UnsupportedOperationException();
    }
  }

  @Validated
  record Depot(@Known String city) {}

  @Test
  void aBrokenValidatorClassIsNotTakenForBadData() {
    TrueshapeSerde<Depot> depots = new TrueshapeSerde<>(SerdeTest_DepotValidator.INSTANCE);
    byte[] json = "{\"city\":\"Oslo\"}".getBytes(UTF_8);

    assertThrows(
        IllegalStateException.class, () -> depots.serializer().serialize("t", new Depot("Oslo")));
    assertThrows(IllegalStateException.class, () -> depots.deserializer().deserialize("t", json));
    assertThrows(
        IllegalStateException.class, () -> depots.results().deserializer().deserialize("t", json));
  }

  static Stream<ByteBuffer> buffers() {
    ByteBuffer padded = ByteBuffer.allocate(JSON.length + 20).put(new byte[9]).put(JSON).flip();
    return Stream.of(
        padded.duplicate().position(9),
        padded.duplicate().position(4).slice().position(5),
        padded.asReadOnlyBuffer().position(9),
        ByteBuffer.allocateDirect(100).put((byte) 1).put(JSON).flip().position(1));
  }

  @ParameterizedTest
  @MethodSource("buffers")
  void aBufferIsReadFromItsPositionToItsLimitAndLeftAlone(ByteBuffer buffer) {
    assertThat(serde.deserializer().deserialize("t", new RecordHeaders(), buffer))
        .isEqualTo(PARCEL);
    assertThat(buffer.remaining()).isEqualTo(JSON.length);
  }

  @Test
  void javasSerializationKeepsTheViolationsWithinABound() throws Exception {
    Map<String, Integer> counts =
        IntStream.range(0, 1000).boxed().collect(Collectors.toMap(i -> "k" + i, i -> 0));
    Serializer<Parcel.Tally> serializer =
        new TrueshapeSerializer<>(
            Parcel_TallyValidator.INSTANCE.with(
                ValidationOptions.defaults().withMaxViolations(2000)));
    InvalidDataException refusal =
        assertThrows(
            InvalidDataException.class, () -> serializer.serialize("t", new Parcel.Tally(counts)));
    refusal.setStackTrace(new StackTraceElement[0]);

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(refusal);
    }
    InvalidDataException copy =
        (InvalidDataException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(refusal.violations()).hasSize(1000);
    assertThat(refusal).hasMessageThat().endsWith("; and 997 more");
    assertThat(bytes.size()).isLessThan(10_000);
    assertThat(copy.violations().size()).isGreaterThan(50);
    assertThat(copy.violations().get(0).toString())
        .isEqualTo(refusal.violations().get(0).toString());
    assertThat(copy.violations().get(0).code()).isEqualTo("too_small");
  }
}
