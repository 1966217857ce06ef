package dev.trueshape.processor.model.shape;

import dev.trueshape.spi.TextType;
import java.util.Objects;
import java.util.Optional;

/**
 * A date, a time or a locale in the text that Jackson has for it. Each attribute of its {@code
 * JsonFormat} may be empty.
 *
 * @param regex what all text in the pattern matches, for a schema
 */
public record JacksonSpelling(
    ScalarShape usual, String pattern, String timeZone, String locale, Optional<String> regex)
    implements ScalarSpelling {
  /** Returns how generated code will read and write it. */
  public TextType<Object> text() {
    @SuppressWarnings("unchecked") // It is given only values of that very class.
    Class<Object> type = (Class<Object>) usual.row().javaClass();
    return TextType.ofJackson(
        type, pattern, timeZone, locale, fields -> DateSpelling.from(fields, usual.row()));
  }

  /** Returns whether it is written as a number, as a year is. */
  public boolean isNumber() {
    return usual.row() == LeafType.YEAR && pattern.isEmpty();
  }

  @Override
  public Object respell(Object usualData) {
    String text =
        Objects.requireNonNull(
            text().format(TextType.of(usual.row().javaClass()).parse((String) usualData)));
    return isNumber() ? Integer.valueOf(text) : text;
  }

  @Override
  public DataOutline outline() {
    return isNumber() ? DataOutline.of(Kind.STRING, Kind.NUMBER) : DataOutline.of(Kind.STRING);
  }
}
