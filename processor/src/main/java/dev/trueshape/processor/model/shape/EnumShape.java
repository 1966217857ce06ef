package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;

/** An enum. */
public record EnumShape(ClassName type, List<Constant> constants) implements Shape {
  /** A constant, and its names in the data. */
  public record Constant(String name, DataNames names) {}

  /** Returns the constant that is read under a name. */
  public Optional<Constant> find(String name) {
    return constants.stream().filter(each -> each.names.all().contains(name)).findFirst();
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.STRING);
  }
}
