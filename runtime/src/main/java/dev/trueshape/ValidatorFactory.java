package dev.trueshape;

import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts together the validator of a type such as {@code Map<String, Page<Pet>>}, for one call. */
final class ValidatorFactory {
  private static final Set<Class<?>> NO_KEYS =
      Set.of(Boolean.class, Float.class, Double.class, BigDecimal.class, byte[].class);

  /** What binds the parts that have no validator; without one, they are refused. */
  private final @Nullable Binder binder;

  /** The variables whose bounds are being followed, as {@code T extends Node<T>} has no end. */
  private final Set<Type> following = new HashSet<>();

  ValidatorFactory(@Nullable Binder binder) {
    this.binder = binder;
  }

  /** Returns whether a type is validated, or is plain containers around one that is. */
  static boolean isValidated(Type type) {
    Class<?> raw = Types.rawOf(type);
    Type[] parts = Types.argumentsOf(type);
    boolean holds = isPlainContainer(raw, parts) && !(type instanceof TypeVariable);
    return holds ? isValidated(parts[parts.length - 1]) : GeneratedClass.of(raw) != null;
  }

  /** Returns whether a type is validated, or is containers of any kind that have one in them. */
  static boolean involvesValidated(Type type) {
    Class<?> raw = Types.rawOf(type);
    boolean holds = raw.isArray() || raw == Optional.class || Containers.isContainer(raw);
    if (holds && !(type instanceof TypeVariable)) {
      for (Type part : Types.argumentsOf(type)) {
        boolean below =
            part instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0;
        if (involvesValidated(below ? ((WildcardType) part).getLowerBounds()[0] : part)) {
          return true;
        }
      }
    }
    return GeneratedClass.of(raw) != null;
  }

  private static boolean isPlainContainer(Class<?> raw, Type[] parts) {
    if (raw.isArray()) {
      return !raw.getComponentType().isPrimitive();
    }
    return raw == Optional.class
        || (Containers.isPlain(raw)
            && (parts.length == 1
                || isKey(Types.rawOf(parts[0]))
                || GeneratedClass.of(Types.rawOf(parts[0])) != null));
  }

  /** A key is text, and of the scalars that are not, only whole numbers can be read from it. */
  private static boolean isKey(Class<?> type) {
    return type == Object.class
        || type.isEnum()
        || (ScalarValidator.isScalar(type) && !NO_KEYS.contains(type));
  }

  /**
   * Returns the validator of a type.
   *
   * @throws IllegalArgumentException if there is none
   */
  Validator<?> create(Type type) {
    Class<?> raw = Types.rawOf(type);
    if (type instanceof WildcardType || type instanceof TypeVariable) {
      return ofBound(type, Types.boundOf(type));
    } else if (raw == Object.class) {
      return binder == null ? Validators.any() : new DynamicValidator(binder);
    } else if (binder != null && binder.reads(type)) {
      return new BoundValidator(type, binder);
    } else if (ScalarValidator.isScalar(raw)
        || (binder == null && StandardText.nameOf(raw) != null)) {
      return ScalarValidator.of(raw);
    } else if (raw.isEnum()) {
      return EnumValidator.of(raw);
    }
    GeneratedClass generated = GeneratedClass.of(raw);
    Type[] parts = Types.argumentsOf(type);
    if (generated != null) {
      requireArguments(type);
      Object[] arguments = new Object[parts.length];
      for (int i = 0; i < parts.length; i++) {
        arguments[i] = ofArgument(parts[i], raw.getTypeParameters()[i]);
      }
      return generated.instantiate(arguments, binder);
    }
    return binder == null || isPlainContainer(raw, parts)
        ? ofContainer(type, raw, parts)
        : new BoundValidator(type, binder);
  }

  /** An argument that says nothing must still fit the bound of its variable. */
  private Validator<?> ofArgument(Type argument, TypeVariable<?> variable) {
    boolean saysNothing =
        Types.rawOf(argument) == Object.class && Types.rawOf(variable) != Object.class;
    return saysNothing
        ? ofBound(argument == Object.class ? variable : argument, Types.boundOf(variable))
        : create(argument);
  }

  private Validator<?> ofBound(Type type, Type bound) {
    boolean vague =
        !(type instanceof WildcardType wildcard) || wildcard.getLowerBounds().length > 0;
    if (vague && binder == null) {
      throw refusal(type, "does not say what to read. Use a type, or ? extends a type");
    } else if (!following.add(bound)) {
      return create(Object.class);
    }
    Validator<?> validator = create(bound);
    following.remove(bound);
    return validator;
  }

  private Validator<?> ofContainer(Type type, Class<?> raw, Type[] parts) {
    if (raw.isArray()) {
      return Containers.arrayOf(raw, create(parts[0]));
    } else if (raw != Optional.class && !Containers.isContainer(raw)) {
      return ofOther(raw);
    }
    requireArguments(type);
    Class<?> first = Types.rawOf(parts[0]);
    if (raw == Optional.class) {
      if (binder == null && first.getName().startsWith(Optional.class.getName())) {
        throw refusal(
            type, "holds another optional, which data cannot tell apart. Keep one of the two");
      }
      return Validators.optional(create(parts[0]));
    } else if (parts.length == 2) {
      return Containers.mapOf(raw, first, ofEntries(type, parts[0], parts[1]), binder != null);
    } else if (binder == null && first.isArray() && Set.class.isAssignableFrom(raw)) {
      throw refusal(type, "cannot notice a repeat, as arrays are never equal. Use a Set of Lists");
    }
    return Containers.collectionOf(raw, first, create(parts[0]), binder != null);
  }

  private MapValidator<?, ?> ofEntries(Type map, Type key, Type value) {
    Class<?> bare = Types.unbranded(key);
    // A brand of a class that we know nothing of has a validator of the user's own for it.
    boolean converted =
        bare != Types.rawOf(key)
            && Kind.ofType(bare) == Kind.OTHER
            && GeneratedClass.of(bare) == null;
    if (binder == null
        && !isKey(bare)
        && (StandardText.nameOf(bare) == null || bare.isArray())
        && !converted) {
      throw refusal(
          map,
          "has keys that do not travel as text. Use strings, enums, integers, text types or brands of them");
    }
    Type text = Types.rawOf(key) == Object.class ? String.class : key;
    return new MapValidator<>(text, create(text), create(value));
  }

  private static Validator<?> ofOther(Class<?> type) {
    Validator<?> optional = Containers.primitiveOptionalOf(type);
    if (optional != null) {
      return optional;
    }
    throw refusal(
        type,
        GeneratedClass.isPossibleFor(type)
            ? "has no validator. Annotate it with @Validated"
            : "has no form in data that Trueshape knows");
  }

  private void requireArguments(Type type) {
    if (binder == null && type instanceof Class<?> raw && raw.getTypeParameters().length > 0) {
      throw refusal(
          type, "is a raw type, which does not say what it holds. Give its type arguments");
    }
  }

  private static IllegalArgumentException refusal(Type type, String cause) {
    return new IllegalArgumentException(type.getTypeName() + " " + cause + ".");
  }
}
