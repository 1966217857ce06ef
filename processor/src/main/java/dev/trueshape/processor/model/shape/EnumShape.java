package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * An enum.
 *
 * @param numbered whether its constants travel as numbers, whose text their names then are
 * @param fallback the Java name of the constant that takes what no other does
 */
public record EnumShape(
    ClassName type, List<Constant> constants, boolean numbered, Optional<String> fallback)
    implements Shape {

  /** A constant, and its names in the data. */
  public record Constant(String name, DataNames names) {}

  /** Returns the constant that has a name, or a number. */
  public Optional<Constant> find(Object data) {
    if (numbered ? !(data instanceof Number) : !(data instanceof String)) {
      return Optional.empty();
    }
    return constants.stream()
        .filter(
            each ->
                numbered
                    ? new BigDecimal(each.names.main()).compareTo(new BigDecimal(data.toString()))
                        == 0
                    : each.names.all().contains(data.toString()))
        .findFirst();
  }

  /** Returns every name that is read. */
  public List<String> names() {
    return constants.stream().flatMap(each -> each.names.all().stream()).toList();
  }

  /** Returns the kind of value that the constants travel as. */
  public Kind kind() {
    return numbered ? Kind.NUMBER : Kind.STRING;
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(kind());
  }
}
