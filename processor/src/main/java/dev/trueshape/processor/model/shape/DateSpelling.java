package dev.trueshape.processor.model.shape;

import dev.trueshape.spi.TextType;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;

/**
 * A date or a time in a pattern of the user's own.
 *
 * @param regex what all such text matches, for a schema
 */
public record DateSpelling(ScalarShape usual, String pattern, String regex)
    implements ScalarSpelling {
  @Override
  public Object respell(Object usualData) {
    Class<? extends TemporalAccessor> type =
        usual.row().javaClass().asSubclass(TemporalAccessor.class);
    return respell(type, (String) usualData);
  }

  private <T extends TemporalAccessor> String respell(Class<T> type, String text) {
    return Objects.requireNonNull(
        TextType.ofPattern(type, pattern).format(TextType.of(type).parse(text)));
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.STRING);
  }
}
