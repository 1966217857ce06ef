package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.spi.Fault;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** All that the processor knows about one kind of constraint. */
public interface Constraint {
  /** What a constraint says of null. */
  enum Nulls {
    /** It is there to forbid null. */
    FORBIDDEN,
    /** Null fails it, except within an optional or a patch. */
    FAIL,
    /** It sees only other values. */
    PASS,
    /** It allows nothing else. */
    ONLY;

    /** Returns whether null is {@code required}. */
    public boolean areForbidden() {
      return this == FORBIDDEN || this == FAIL;
    }
  }

  /**
   * A way to fail.
   *
   * @param condition an expression over {@code in} and {@code value}, or {@code size} for a
   *     container; empty if every value fails
   * @param fault an expression for what is then reported
   * @param costly whether it is left untried on text that is too long
   */
  record Failure(CodeBlock condition, CodeBlock fault, boolean costly) {
    /** Returns a failure whose fault is made by a factory method of {@link Fault}. */
    public static Failure when(CodeBlock condition, String factory, Object... arguments) {
      CodeBlock fault = CodeBlock.of("$T.$L", Fault.class, CodeBlock.of(factory, arguments));
      return new Failure(condition, fault, false);
    }

    /** Returns a costly copy. */
    public Failure asCostly() {
      return new Failure(condition, fault, true);
    }
  }

  /** Where a constraint keeps what it builds once. */
  interface Constants {
    /** Returns a reference to a constant of the generated class. */
    CodeBlock constant(String name, TypeName type, CodeBlock initializer);

    /** Returns a reference to a constant decimal. */
    default CodeBlock decimal(String name, BigDecimal value) {
      CodeBlock initializer = CodeBlock.of("new $T($S)", BigDecimal.class, value);
      return constant(name, ClassName.get(BigDecimal.class), initializer);
    }
  }

  /** Returns the families of types that this applies to. */
  Set<TypeFamily> families();

  /** Returns whether this applies to a shape. */
  default boolean fits(Shape shape) {
    return families().contains(shape.family());
  }

  /** Returns the ways in which a value can fail, of which only the first that holds is reported. */
  List<Failure> failures(Shape shape, Constants constants);

  /**
   * Returns whether a value known at build time passes. A number is given as a {@code BigDecimal},
   * and a container as its size.
   */
  boolean allows(Object value);

  /** Says as much of this as a JSON Schema can. */
  void describe(Shape shape, BiConsumer<String, Object> keywords);

  /** Returns what this says of null. */
  default Nulls nulls() {
    return Nulls.PASS;
  }

  /**
   * Returns the measures of the values that can pass, by which contradictions are found. The
   * measure is a number itself, a size, zero or one for a boolean, or the sign of a time from now.
   */
  default Range range(Shape shape) {
    return Range.ALL;
  }

  /** Returns the only values that can pass, if this lists them. */
  default Optional<List<String>> candidates() {
    return Optional.empty();
  }

  /** Returns whether a collection fails if two of its items are equal. */
  default boolean refusesRepeats() {
    return false;
  }

  /** Returns whether text passes just if it passes once trimmed. */
  default boolean ignoresTrimming() {
    return false;
  }
}
