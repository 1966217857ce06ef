package dev.trueshape.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Optional;

/** What a Java type is in the data. */
public sealed interface Shape {
  /** Returns the Java type as it was declared. */
  TypeName type();

  /** Returns the scalar type of the values, if they have one. */
  default Optional<LeafType> leaf() {
    return Optional.empty();
  }

  /** Returns which constraints apply. */
  default Family family() {
    return leaf().map(LeafType::family).orElse(Family.OTHER);
  }

  /** Returns the places for values within this one. */
  default List<Slot> parts() {
    return List.of();
  }

  /** Returns whether blank text may be a value of its own, and not a way to say "absent". */
  default boolean mayBeText() {
    return false;
  }

  /** Returns whether null may be read as a value, though the slot is not nullable. */
  default boolean mayReadNull() {
    return false;
  }

  /** One of the JDK's scalars. */
  record Scalar(TypeName type, LeafType row) implements Shape {
    @Override
    public Optional<LeafType> leaf() {
      return Optional.of(row);
    }

    @Override
    public boolean mayBeText() {
      return row == LeafType.STRING || row == LeafType.CHAR;
    }
  }

  /** An enum. */
  record Enumeration(ClassName type, List<Constant> constants) implements Shape {
    /** A constant, and its names in the data. */
    public record Constant(String name, Names names) {}

    /** Returns the constant that is read under a name. */
    public Optional<Constant> find(String name) {
      return constants.stream().filter(each -> each.names.all().contains(name)).findFirst();
    }
  }

  /** A collection or a Java array. */
  record Sequence(TypeName type, Container container, Slot item) implements Shape {
    /** What holds the items. */
    public enum Container {
      LIST,
      COLLECTION,
      SET,
      ARRAY
    }

    @Override
    public Family family() {
      return Family.ITEMS;
    }

    @Override
    public List<Slot> parts() {
      return List.of(item);
    }
  }

  /**
   * A map.
   *
   * @param brands the brands around the key, outermost first
   * @param bareKey what is left of the key without them
   */
  record Dictionary(TypeName type, Slot key, List<Wrapping> brands, Shape bareKey, Slot value)
      implements Shape {
    /** A brand, as a type that {@code instanceof} accepts, and the name of its component. */
    public record Wrapping(TypeName type, String accessor) {}

    @Override
    public Family family() {
      return Family.ENTRIES;
    }

    @Override
    public List<Slot> parts() {
      return List.of(key, value);
    }
  }

  /**
   * An optional of any type, or a patch.
   *
   * @param omissible whether it stands where no value at all need be written
   */
  record Maybe(TypeName type, Wrapper wrapper, Slot content, boolean omissible) implements Shape {
    /** Returns whether it is wrong when empty, since it can be neither left out nor null. */
    public boolean needsContent() {
      return !omissible && content.has(Constraint.Nulls.FORBIDDEN);
    }

    @Override
    public List<Slot> parts() {
      return List.of(content);
    }

    @Override
    public boolean mayBeText() {
      return content.shape().mayBeText();
    }
  }

  /** An {@code Object}, which may be any value at all. */
  record Any() implements Shape {
    @Override
    public TypeName type() {
      return ClassName.OBJECT;
    }

    @Override
    public boolean mayBeText() {
      return true;
    }

    @Override
    public boolean mayReadNull() {
      return true;
    }
  }

  /** A functional interface. */
  record Callback(TypeName type) implements Shape {}

  /** A type that a validator known only at run time reads, so that little can be said of it. */
  sealed interface Opaque extends Shape {
    @Override
    default boolean mayBeText() {
      return true;
    }

    @Override
    default boolean mayReadNull() {
      return true;
    }
  }

  /** A type variable. */
  record Variable(TypeVariableName type) implements Opaque {}

  /** A type that is read by the {@code INSTANCE} of a class of the user's own. */
  record Custom(TypeName type, Family family, ClassName holder) implements Opaque {
    @Override
    public Optional<LeafType> leaf() {
      return LeafType.of(type);
    }
  }

  /**
   * A type with no form in data, in a component that is neither read nor written.
   *
   * @param nameable whether generated code can name it; if not, the type given is {@code Object}
   */
  record Formless(TypeName type, boolean nameable) implements Opaque {}

  /**
   * Another validated type.
   *
   * @param compiled the type's outline, if its validator exists already
   */
  record Reference(
      TypeName type,
      ClassName validator,
      List<Slot> arguments,
      Optional<Outline> compiled,
      boolean mayBeText,
      boolean mayReadNull)
      implements Shape {
    /** Returns the type without its arguments. */
    public ClassName rawType() {
      return type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
    }

    @Override
    public List<Slot> parts() {
      return arguments;
    }
  }

  /** A type whose problem was reported. Rules pass over it, and it is never emitted. */
  record Unreadable(TypeName type) implements Shape {}
}
