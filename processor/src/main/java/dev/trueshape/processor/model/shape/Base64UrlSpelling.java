package dev.trueshape.processor.model.shape;

import dev.trueshape.spi.TextType;
import java.util.Objects;

/** Bytes as Base64 in the URL-safe alphabet. */
public record Base64UrlSpelling(ScalarShape usual) implements ScalarSpelling {
  @Override
  public Object respell(Object usualData) {
    byte[] bytes = TextType.of(byte[].class).parse((String) usualData);
    return Objects.requireNonNull(TextType.base64Url().format(bytes));
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.STRING);
  }
}
