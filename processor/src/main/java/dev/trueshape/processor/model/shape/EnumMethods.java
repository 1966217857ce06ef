package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.Optional;

/**
 * The members of an enum that say at run time what its constants are in the data.
 *
 * @param namer what gives a constant's name or number
 * @param creator what finds the constant for one
 */
public record EnumMethods(Optional<Namer> namer, Optional<Creator> creator) {
  /** An enum whose names are all known at build time. */
  public static final EnumMethods NONE = new EnumMethods(Optional.empty(), Optional.empty());

  /** A method or a field, which only reflection may be able to reach. */
  public record Namer(String name, boolean isField, boolean reachable) {}

  /** A static method, and the type of its one parameter. */
  public record Creator(String name, TypeName parameter) {}
}
