package dev.trueshape.spring.internal;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Key;
import java.lang.reflect.Field;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Checks the validated records inside a value that no validator made, or is going to write. */
public final class HeldValues {
  /**
   * Each outermost record, or one in a type argument, with the keys and indexes that lead to it.
   */
  private final List<Found> found = new ArrayList<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Found> pending = new ArrayDeque<>();

  private record Found(Object value, @Nullable Found holder, @Nullable Object step) {
    List<Object> path() {
      Deque<Object> path = new ArrayDeque<>();
      for (Found each = this; each != null; each = each.holder) {
        if (each.step != null) {
          path.push(each.step);
        }
      }
      return List.copyOf(path);
    }
  }

  public HeldValues(@Nullable Object value) {
    add(value, null, null);
    while (!pending.isEmpty()) {
      lookInto(pending.remove());
    }
  }

  public List<Violation> violations(ValidationOptions options) {
    Validator<?> any = ValidatedTypes.validatorOf(Object.class).with(options);
    Set<Violation> violations = new LinkedHashSet<>();
    for (Found each : found) {
      for (Violation violation : any.validate(each.value).violations()) {
        violations.add(violation.under(each.path()));
      }
    }
    return violations.stream().limit(options.maxViolations()).toList();
  }

  /** Returns whether a record has a component that only its validator knows to leave out. */
  public boolean hasUnwrittenComponents() {
    return found.stream()
        .map(each -> each.value.getClass())
        .distinct()
        .flatMap(type -> HeldTypes.of(type).validated().stream())
        .flatMap(type -> HeldTypes.fieldsOf(type).stream())
        .map(field -> field.getAnnotation(Key.class))
        .anyMatch(key -> key != null && !key.write());
  }

  private void lookInto(Found holder) {
    Object value = holder.value;
    if (value instanceof Optional<?> optional) {
      add(optional.orElse(null), holder, null);
    } else if (value instanceof Object[] array) {
      add(Arrays.asList(array), holder, null);
    } else if (value instanceof Collection<?> items) {
      int index = 0;
      for (Object item : items) {
        add(item, holder, index++);
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, item) -> {
            add(key, holder, null);
            add(item, holder, String.valueOf(key));
          });
    } else if (HeldTypes.isValidatedClass(value.getClass())) {
      found.add(holder);
      if (value.getClass().getTypeParameters().length > 0) {
        lookIntoFields(holder);
      }
    } else {
      lookIntoFields(holder);
    }
  }

  private void lookIntoFields(Found holder) {
    for (Field field : HeldTypes.fieldsOf(holder.value.getClass())) {
      if (!field.isAnnotationPresent(JsonIgnore.class)
          && isWorthALook(ResolvableType.forField(field))
          && field.trySetAccessible()) {
        add(ReflectionUtils.getField(field, holder.value), holder, field.getName());
      }
    }
  }

  /** To read a field may load it from a database, so those of unrelated classes are left alone. */
  private static boolean isWorthALook(ResolvableType type) {
    Class<?> raw = type.toClass();
    if (raw == Object.class || HeldTypes.of(type).isSome()) {
      return true;
    } else if (type.isArray()) {
      return isWorthALook(type.getComponentType());
    }
    return (raw.isInterface() && !HeldTypes.isOpaque(raw))
        || Arrays.stream(type.getGenerics())
            .anyMatch(each -> each.getType() instanceof TypeVariable || isWorthALook(each));
  }

  private void add(@Nullable Object value, @Nullable Found holder, @Nullable Object step) {
    boolean scalar = value instanceof CharSequence || value instanceof Number;
    if (value != null && !scalar && seen.add(value)) {
      pending.add(new Found(value, holder, step));
    }
  }
}
