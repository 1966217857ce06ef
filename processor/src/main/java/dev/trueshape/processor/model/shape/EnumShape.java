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
    ClassName type,
    List<Constant> constants,
    boolean numbered,
    Optional<String> fallback,
    EnumMethods methods)
    implements Shape {

  /** A constant, and its names in the data. The main one is empty where a method gives it. */
  public record Constant(String name, DataNames names) {}

  /** Returns whether the build knows all the names that are read. */
  public boolean isKnown() {
    return methods.equals(EnumMethods.NONE);
  }

  /**
   * Returns the constant that has a name or a number, or the Java name where a method gives those.
   */
  public Optional<Constant> find(Object data) {
    if (methods.namer().isPresent()) {
      return constants.stream().filter(each -> each.name.equals(data)).findFirst();
    } else if (numbered ? !(data instanceof Number) : !(data instanceof String)) {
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
