package dev.trueshape.behaviour.api;

import dev.trueshape.Binder;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Captures a generic type, as in {@code new TypeOf<List<String>>() {}}. */
abstract class TypeOf<T> {
  final Type type =
      ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];

  @SuppressWarnings("unchecked") // The type stands for T.
  final Validator<T> validator() {
    return (Validator<T>) Validators.forType(type);
  }

  @SuppressWarnings("unchecked") // The type stands for T.
  final Validator<T> validator(Binder binder) {
    return (Validator<T>) Validators.forType(type, binder);
  }
}
