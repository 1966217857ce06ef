package dev.trueshape.jackson.internal;

import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.TypeFactory;

/** Puts together the validator that reads JSON text as a type such as {@code List<Page<Pet>>}. */
public final class ByDeclaredType {
  private static final TypeFactory TYPES = TypeFactory.createDefaultInstance();

  private final BiFunction<JsonNode, JavaType, @Nullable Object> binder;

  /** Takes the way to read a type argument that has no validator, as in {@code Page<Bean>}. */
  public ByDeclaredType(BiFunction<JsonNode, JavaType, @Nullable Object> binder) {
    this.binder = binder;
  }

  /** Returns whether a type is validated, or is containers around one that is. */
  public static boolean covers(JavaType type) {
    return isContainer(type)
        ? covers(type.getContentType())
        : GeneratedValidators.existFor(type.getRawClass());
  }

  /** Returns the validator of an object whose keys are of a validated type, such as a brand. */
  public static Validator<?> keyedBy(Class<?> key) {
    return Reader.map(GeneratedValidators.of(key, position -> Validators.any()), Validators.any());
  }

  /**
   * Throws what the binder threw for a type that Jackson cannot read at all. That is the program's
   * fault, and must not pass for the data's.
   */
  public static void requireReadableTypes(List<Violation> violations) {
    for (Violation violation : violations) {
      if (violation.cause().orElse(null) instanceof InvalidDefinitionException e) {
        throw e;
      }
    }
  }

  /** Returns the validator of a type. It serves {@code validateJson} alone. */
  public Validator<?> validatorOf(JavaType type) {
    Class<?> raw = type.getRawClass();
    if (GeneratedValidators.existFor(raw)) {
      return GeneratedValidators.of(raw, position -> validatorOf(argument(type, position)));
    } else if (isContainer(type)) {
      return container(type, validatorOf(type.getContentType()));
    } else if (raw == Object.class) {
      return Validators.any();
    }
    Validator<?> scalar = Scalars.find(raw);
    return scalar != null ? scalar : Reader.of(in -> bind(in, type));
  }

  /** Others, such as a {@code TreeSet}, are built by Jackson from values validated one by one. */
  private static boolean isContainer(JavaType type) {
    Class<?> raw = type.getRawClass();
    if (type.isMapLikeType()) {
      return raw.isAssignableFrom(LinkedHashMap.class)
          && keyValidator(type.getKeyType().getRawClass()) != null;
    } else if (type.isCollectionLikeType()) {
      return raw.isAssignableFrom(ArrayList.class) || raw.isAssignableFrom(LinkedHashSet.class);
    }
    return type.isArrayType() ? !type.getContentType().isPrimitive() : raw == Optional.class;
  }

  private static Validator<?> container(JavaType type, Validator<?> content) {
    Validator<?> key = type.isMapLikeType() ? keyValidator(type.getKeyType().getRawClass()) : null;
    if (key != null) {
      return Reader.map(key, content);
    } else if (type.isArrayType()) {
      return Reader.array(type.getContentType().getRawClass(), content);
    } else if (type.hasRawClass(Optional.class)) {
      return Validators.optional(content);
    }
    boolean list = type.getRawClass().isAssignableFrom(ArrayList.class);
    return list ? Reader.list(content) : Reader.set(content);
  }

  private static @Nullable Validator<?> keyValidator(Class<?> key) {
    if (GeneratedValidators.existFor(key)) {
      return GeneratedValidators.of(key, position -> Validators.any());
    }
    // A key is text, and of the scalars that are not, only whole numbers can be read from it.
    boolean unreadable =
        key == Boolean.class
            || key == Float.class
            || key == Double.class
            || key == BigDecimal.class;
    return unreadable ? null : Scalars.find(key == Object.class ? String.class : key);
  }

  /** A raw type or a wildcard says nothing, but the value must still fit the variable's bound. */
  private static JavaType argument(JavaType type, int position) {
    JavaType given = type.containedTypeOrUnknown(position);
    return given.isJavaLangObject()
        ? TYPES.constructType(type.getRawClass().getTypeParameters()[position].getBounds()[0])
        : given;
  }

  private @Nullable Object bind(Cursor in, JavaType type) {
    int mark = in.mark();
    Object tree = in.readAny();
    if (!in.expect(tree, Object.class) || !in.isCleanSince(mark)) {
      return null;
    }
    try {
      return binder.apply(JsonMapper.shared().valueToTree(tree), type);
    } catch (JacksonException e) {
      in.report(Fault.thrown(type.getRawClass(), e));
      return null;
    }
  }
}
