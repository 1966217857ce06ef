package dev.trueshape.processor.model.shape;

import dev.trueshape.spi.Checks;
import dev.trueshape.spi.TextType;
import java.time.Instant;
import java.util.Objects;

/** An instant as the seconds or the milliseconds since 1970. */
public record EpochSpelling(ScalarShape usual, boolean inMillis) implements ScalarSpelling {
  @Override
  public Object respell(Object usualData) {
    Instant instant = TextType.of(Instant.class).parse((String) usualData);
    return Objects.requireNonNull(
        inMillis ? Checks.epochMillis(instant) : Checks.epochSeconds(instant));
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.NUMBER);
  }
}
