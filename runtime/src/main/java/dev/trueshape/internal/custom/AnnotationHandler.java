package dev.trueshape.internal.custom;

import dev.trueshape.internal.value.Trees;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An annotation that is made from its attributes. Reflection could not find the one in the source:
 * it may not be retained, or have attributes that a composed constraint overrides.
 */
public final class AnnotationHandler implements InvocationHandler {
  private final Class<? extends Annotation> type;
  private final Object[] stated;

  private AnnotationHandler(Class<? extends Annotation> type, Object[] stated) {
    this.type = type;
    this.stated = stated;
  }

  /** Returns an annotation, given alternating names and values. */
  public static Annotation create(Class<? extends Annotation> type, Object[] stated) {
    return (Annotation)
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new AnnotationHandler(type, stated));
  }

  /** Returns all the attributes of such an annotation, with lists for its arrays. */
  static Map<String, Object> attributesOf(Annotation annotation) {
    AnnotationHandler handler = (AnnotationHandler) Proxy.getInvocationHandler(annotation);
    Map<String, Object> attributes = new TreeMap<>();
    for (Method attribute : handler.type.getDeclaredMethods()) {
      Object value = handler.valueOf(attribute);
      attributes.put(attribute.getName(), value.getClass().isArray() ? Trees.toList(value) : value);
    }
    return attributes;
  }

  @Override
  public Object invoke(Object self, Method method, Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    if (arguments != null) {
      return isEqualTo(arguments[0]);
    }
    return switch (method.getName()) {
      case "annotationType" -> type;
      case "hashCode" -> hash();
      case "toString" -> "@" + type.getName() + attributesOf((Annotation) self);
      default -> valueOf(method);
    };
  }

  private boolean isEqualTo(@Nullable Object other) throws ReflectiveOperationException {
    boolean equal = type.isInstance(other);
    for (Method attribute : type.getDeclaredMethods()) {
      equal =
          equal
              && attribute.trySetAccessible()
              && Objects.deepEquals(valueOf(attribute), attribute.invoke(other));
    }
    return equal;
  }

  /**
   * The sum that {@link Annotation#hashCode} asks for. An array of one adds 31 to its item's hash.
   */
  private int hash() {
    int sum = 0;
    for (Method attribute : type.getDeclaredMethods()) {
      sum +=
          (127 * attribute.getName().hashCode())
              ^ (Arrays.deepHashCode(new Object[] {valueOf(attribute)}) - 31);
    }
    return sum;
  }

  private Object valueOf(Method attribute) {
    for (int i = 0; i < stated.length; i += 2) {
      if (stated[i].equals(attribute.getName())) {
        return convert(stated[i + 1], attribute.getReturnType());
      }
    }
    return Objects.requireNonNull(attribute.getDefaultValue());
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The class is known to be an enum's.
  private static Object convert(Object value, Class wanted) {
    if (!(value instanceof List<?> items)) {
      return wanted.isEnum() ? Enum.valueOf(wanted, (String) value) : value;
    }
    Object array = Array.newInstance(wanted.getComponentType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, convert(items.get(i), wanted.getComponentType()));
    }
    return array;
  }
}
