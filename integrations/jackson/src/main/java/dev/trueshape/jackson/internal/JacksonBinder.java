package dev.trueshape.jackson.internal;

import dev.trueshape.Binder;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A binder that only gives access to validators. A mapper's call adds the direction it goes in. */
public class JacksonBinder implements Binder {
  @Override
  public @Nullable Object fromJson(String json, Type type) {
    throw new IllegalStateException("Only a mapper that reads can bind " + type.getTypeName());
  }

  @Override
  public String toJson(Object value) {
    throw new IllegalStateException("Only a mapper that writes can bind " + value.getClass());
  }

  @Override
  public final boolean makeAccessible(AccessibleObject member) {
    return member.trySetAccessible();
  }
}
