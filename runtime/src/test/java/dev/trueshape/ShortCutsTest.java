package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.internal.text.Decimals;
import dev.trueshape.spi.TextType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The short cuts for numbers, ids and times, each against the general way. */
class ShortCutsTest {
  private static final int SAMPLES = Integer.getInteger("trueshape.samples", 20_000);
  private static final String DAMAGE = "0123456789-+:.TtZz aFgé١😀";

  private final Random random = new Random(1);

  @Test
  void integersAreWrittenAsTheJdkWritesThem() {
    for (long power = 1;
        power > 0 && power <= Long.MAX_VALUE / 10 * 10;
        power = power > Long.MAX_VALUE / 10 ? 0 : 10 * power) {
      assertWrites(power, Long.toString(power));
      assertWrites(1 - power, Long.toString(1 - power));
    }
    assertWrites(Long.MIN_VALUE, "-9223372036854775808");
    assertWrites(Long.MAX_VALUE, "9223372036854775807");
    for (int i = 0; i < SAMPLES; i++) {
      long value = anyLong();
      assertWrites(value, Long.toString(value));
    }
  }

  @Test
  void decimalsAreWrittenInPlainDigits() {
    for (int i = 0; i < SAMPLES; i++) {
      BigDecimal value = BigDecimal.valueOf(anyLong(), random.nextInt(22));
      assertWrites(value, value.toPlainString());
    }
  }

  @Test
  void doublesAreWrittenInTheirShortestDigits() {
    for (int exponent = -40; exponent < 60; exponent++) {
      assertWritesAround(Math.scalb(1.0, exponent));
      assertWritesAround(Double.parseDouble("1e" + exponent / 3));
    }
    assertWrites(-0.0, "-0.0");
    assertWrites(0.0, "0.0");
    for (int i = 0; i < SAMPLES; i++) {
      assertWritesAround(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-35, 55)));
      assertWritesAround(BigDecimal.valueOf(anyLong(), random.nextInt(22)).doubleValue());
    }
  }

  private void assertWritesAround(double value) {
    for (double each : List.of(Math.nextDown(value), value, Math.nextUp(value))) {
      assertWrites(each, Decimals.textOf(each));
    }
  }

  private static void assertWrites(Object value, String text) {
    assertThat(Validators.any().toJson(value)).isEqualTo(text);
  }

  private long anyLong() {
    return random.nextLong() >> random.nextInt(64);
  }

  @Test
  void idsAndTimesAreWrittenAndReadAsByTheJdk() {
    assertAgrees(UUID.class, () -> new UUID(random.nextLong(), anyLong()));
    assertAgrees(Instant.class, () -> anyTime().toInstant());
    assertAgrees(LocalDate.class, () -> anyTime().toLocalDate());
    assertAgrees(LocalTime.class, () -> anyTime().toLocalTime());
    assertAgrees(LocalDateTime.class, () -> anyTime().toLocalDateTime());
    assertAgrees(OffsetDateTime.class, this::anyTime);
    assertAgrees(ZonedDateTime.class, () -> anyTime().toZonedDateTime());
  }

  private <T> void assertAgrees(Class<T> type, Supplier<T> values) {
    Validator<T> validator = Validators.forType(type);
    TextType<T> general = TextType.of(type);
    for (int i = 0; i < SAMPLES / 4; i++) {
      T value = values.get();
      String text = general.format(value);
      assertThat(validator.toJson(value)).isEqualTo('"' + text + '"');
      String other = type == Instant.class ? anyTime().toString() : text;
      for (String each : List.of(text, other, damaged(text), damaged(other))) {
        assertWithMessage(each)
            .that(validator.validateJson('"' + each + '"').orElse(null))
            .isEqualTo(general.parse(each));
        assertWithMessage(each)
            .that(validator.validate(each).orElse(null))
            .isEqualTo(general.parse(each));
      }
    }
  }

  private OffsetDateTime anyTime() {
    int precision = (int) Math.pow(10, random.nextInt(10));
    int offset = random.nextInt(-18 * 3600, 18 * 3600 + 1);
    return Instant.ofEpochSecond(
            random.nextLong(-63_000_000_000L, 254_000_000_000L),
            random.nextInt(1_000_000_000) / precision * (long) precision)
        .atOffset(
            ZoneOffset.ofTotalSeconds(
                List.of(0, offset, offset / 900 * 900).get(random.nextInt(3))));
  }

  private String damaged(String text) {
    int at = random.nextInt(text.length());
    int[] choices = DAMAGE.codePoints().toArray();
    String put =
        random.nextInt(8) == 0 ? "" : Character.toString(choices[random.nextInt(choices.length)]);
    return text.substring(0, at) + put + text.substring(random.nextInt(8) == 0 ? at : at + 1);
  }
}
