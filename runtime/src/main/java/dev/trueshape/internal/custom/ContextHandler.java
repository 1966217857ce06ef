package dev.trueshape.internal.custom;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.message.PathText;
import dev.trueshape.internal.value.Trees;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code ConstraintValidatorContext} of one call of a validator, or the builder of one
 * violation. It also answers as Hibernate Validator's context, for those who unwrap it.
 */
final class ContextHandler implements InvocationHandler {
  private final ValidatorUse use;
  private final Options options;

  /** The handler of the context, which this is itself unless it builds a violation. */
  private final ContextHandler context;

  private final List<Object> parameters = new ArrayList<>();
  private final List<RawViolation> built = new ArrayList<>();
  private boolean hasDefault = true;

  private String template = "";
  private final List<Step> path = new ArrayList<>();

  /** Where the last node starts. An index or a key that is given for it goes before it. */
  private int lastNode;

  ContextHandler(ValidatorUse use, Options options, @Nullable ContextHandler context) {
    this.use = use;
    this.options = options;
    this.context = context == null ? this : context;
  }

  /** Returns this as one of Jakarta's interfaces. */
  Object as(Class<?> type) {
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
  }

  /** Returns what a validator has found, once it has refused its value. Paths have Java's names. */
  List<RawViolation> violations() {
    if (hasDefault) {
      built.add(0, use.violation(use.template(), parameters));
    }
    return built;
  }

  @Override
  public @Nullable Object invoke(
      Object self, Method method, @Nullable Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    Object first = arguments == null ? null : arguments[0];
    ContextHandler next = this;
    switch (method.getName()) {
      case "getDefaultConstraintMessageTemplate" -> {
        return use.template();
      }
      case "getClock" -> {
        return options.clockOrDefault();
      }
      case "unwrap" -> {
        return as((Class<?>) Objects.requireNonNull(first));
      }
      case "equals", "hashCode", "toString" -> {
        return method.invoke(this, arguments);
      }
      case "disableDefaultConstraintViolation" -> hasDefault = false;
      case "addMessageParameter" ->
          Collections.addAll(
              parameters, first, String.valueOf(Objects.requireNonNull(arguments)[1]));
      case "buildConstraintViolationWithTemplate" -> {
        next = new ContextHandler(use, options, context);
        next.template = String.valueOf(first);
      }
      case "addPropertyNode", "addNode" -> addNode(first == null ? "" : (String) first);
      case "addBeanNode", "addContainerElementNode" -> addNode("");
      case "atIndex", "atKey" ->
          path.add(
              lastNode,
              new Step(method.getName().equals("atIndex") ? first : Trees.nameOf(first), 0, 0));
      case "addConstraintViolation" -> {
        context.built.add(build());
        next = context;
      }
      default -> {} // Such as inIterable, or a variable of an expression, which is never evaluated.
    }
    return method.getReturnType().isInterface() ? next.as(method.getReturnType()) : null;
  }

  /** Many a validator gives a whole path as one name. */
  private void addNode(String name) {
    lastNode = path.size();
    Collections.addAll(path, PathText.stepsOf(name));
  }

  /**
   * Only a constant of the program has its placeholders filled. Text that was put together at run
   * time may hold input, and is not the instance that the JVM keeps of its constants.
   */
  @SuppressWarnings({"ReferenceEquality", "UnnecessaryStringBuilder"})
  private RawViolation build() {
    RawViolation violation = use.violation(template, context.parameters);
    boolean isConstant =
        template.equals(use.template())
            || new StringBuilder(template).toString().intern() == template;
    return (isConstant ? violation : violation.withText(template)).at(path.toArray(new Step[0]));
  }
}
