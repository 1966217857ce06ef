package dev.trueshape.spring.internal;

import dev.trueshape.Binder;
import dev.trueshape.KeyedComponent;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.jackson.TrueshapeModule;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.json.JsonMapper;

/** What validators say of types, outside any mapper's call. */
public final class ValidatedTypes {
  private static final Binder ACCESS = TrueshapeModule.binderOf(JsonMapper.shared());

  /** Each request asks, and the answer takes a validator's whole description. */
  private static final ClassValue<List<KeyedComponent>> KEYS =
      new ClassValue<>() {
        @Override
        protected List<KeyedComponent> computeValue(Class<?> type) {
          return Validators.keysOf(type, ACCESS);
        }
      };

  private ValidatedTypes() {}

  /** Returns the validator of a type, in which the parts that have none are Jackson's. */
  public static Validator<?> validatorOf(Type type) {
    return Validators.forType(type, ACCESS);
  }

  public static List<KeyedComponent> keysOf(Class<?> type) {
    return type.isRecord() ? KEYS.get(type) : List.of();
  }

  /** Returns the record or the union of a flattened component. */
  public static ResolvableType partOf(ResolvableType component) {
    return component.toClass() == Optional.class ? component.getGeneric() : component;
  }

  /** Returns whether a validated type always travels as an object. */
  public static boolean isObject(Class<?> type) {
    return type.isRecord()
        ? type.getRecordComponents().length == 0 || !keysOf(type).isEmpty()
        : Arrays.stream(type.getPermittedSubclasses()).allMatch(ValidatedTypes::isObject);
  }
}
