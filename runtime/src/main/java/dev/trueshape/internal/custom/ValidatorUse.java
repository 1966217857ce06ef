package dev.trueshape.internal.custom;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.violation.BrokenValidatorException;
import dev.trueshape.internal.violation.RawViolation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A {@code ConstraintValidator} class in one place, where it has an instance of its own. */
public final class ValidatorUse {
  private final Class<?> type;
  private final @Nullable Callable<?> constructor;
  private final Annotation annotation;

  /** The constraint that violations name, and take their message from. */
  private final Annotation reporter;

  // Racing threads each make an instance, and one of them stays.
  private volatile @Nullable Method isValid;
  private volatile @Nullable Object ownInstance;

  /** Takes a composed constraint too, if that reports in the place of its parts. */
  public ValidatorUse(
      Class<?> type,
      @Nullable Callable<?> constructor,
      Annotation annotation,
      @Nullable Annotation composed) {
    this.type = type;
    this.constructor = constructor;
    this.annotation = annotation;
    this.reporter = composed == null ? annotation : composed;
  }

  /**
   * Returns what is wrong with a value, at paths that start from it and have Java's names.
   *
   * @throws BrokenValidatorException if the validator cannot be made, or throws
   */
  public List<RawViolation> judge(@Nullable Object value, Options options) {
    Object validator = instance(options);
    ContextHandler context = new ContextHandler(this, options, null);
    try {
      Method method = isValid;
      if (method == null) {
        method = find("isValid");
        isValid = method;
      }
      if ((Boolean) method.invoke(validator, value, context.as(method.getParameterTypes()[1]))) {
        return List.of();
      }
    } catch (ReflectiveOperationException e) {
      throw broken("threw", e);
    }
    List<RawViolation> found =
        reporter.equals(annotation)
            ? context.violations()
            : List.of(violation(template(), List.of()));
    if (found.isEmpty()) {
      throw broken("refused a value, but disabled its violation and added no other", null);
    }
    return found;
  }

  private Object instance(Options options) {
    Map<Object, Object> supplied = options.suppliedInstances;
    Object known = supplied == null ? ownInstance : supplied.get(this);
    if (known != null) {
      return known;
    }
    Object made = make(options);
    if (supplied == null) {
      ownInstance = made;
    } else {
      supplied.put(this, made);
    }
    return made;
  }

  private Object make(Options options) {
    try {
      Object made = options.instances == null ? null : options.instances.apply(type);
      made =
          type.cast(made != null ? made : constructor != null ? constructor.call() : construct());
      find("initialize").invoke(made, annotation);
      return made;
    } catch (NoSuchMethodException | IllegalAccessException e) {
      throw broken(
          "has no constructor without parameters within reach, and ValidationOptions.withInstances gave no instance",
          e);
    } catch (Exception | LinkageError e) {
      throw broken("could not be made and initialized", e);
    }
  }

  private Object construct() throws ReflectiveOperationException {
    Constructor<?> hidden = type.getDeclaredConstructor();
    hidden.trySetAccessible();
    return hidden.newInstance();
  }

  /**
   * Returns a method as Jakarta's interface declares it, which is public even if the class is not.
   */
  private Method find(String name) throws NoSuchMethodException {
    List<Class<?>> above = new ArrayList<>(List.of(type));
    for (int i = 0; i < above.size(); i++) {
      Class<?> each = above.get(i);
      if (each.getName().matches("(jakarta|javax)\\.validation\\.ConstraintValidator")) {
        for (Method method : each.getMethods()) {
          if (method.getName().equals(name)) {
            return method;
          }
        }
      }
      Collections.addAll(above, each.getInterfaces());
      if (each.getSuperclass() != null) {
        above.add(each.getSuperclass());
      }
    }
    throw new NoSuchMethodException(name);
  }

  String template() {
    return AnnotationHandler.attributesOf(reporter).getOrDefault("message", "").toString();
  }

  /** Returns a violation whose template may name the attributes, and some more names and values. */
  RawViolation violation(String template, List<Object> parameters) {
    List<Object> named = new ArrayList<>();
    for (Map.Entry<String, Object> each : AnnotationHandler.attributesOf(reporter).entrySet()) {
      Collections.addAll(named, each.getKey(), each.getValue());
    }
    named.addAll(parameters);
    RawViolation violation =
        RawViolation.of("check", "constraint", reporter.annotationType().getSimpleName());
    return template.isEmpty() ? violation : violation.withTemplate(type, template, named.toArray());
  }

  private BrokenValidatorException broken(String what, @Nullable Throwable thrown) {
    Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
    if (cause instanceof VirtualMachineError error) {
      throw error;
    }
    return new BrokenValidatorException(
        type.getName()
            + ", the validator of @"
            + annotation.annotationType().getSimpleName()
            + ", "
            + what,
        cause);
  }
}
