package dev.trueshape.processor.model.shape;

import java.math.BigDecimal;

/**
 * A number that is written as a string.
 *
 * @param keepsExponent whether a small decimal has one, as under Jackson
 */
public record QuotedSpelling(ScalarShape usual, boolean keepsExponent) implements ScalarSpelling {
  @Override
  public Object respell(Object usualData) {
    BigDecimal number = new BigDecimal(usualData.toString());
    return (family() == TypeFamily.INTEGER ? number.toBigInteger() : number).toString();
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.STRING, Kind.NUMBER);
  }
}
