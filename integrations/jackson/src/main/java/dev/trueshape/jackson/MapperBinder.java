package dev.trueshape.jackson;

import dev.trueshape.ValidationException;
import dev.trueshape.jackson.internal.JacksonBinder;
import dev.trueshape.jackson.internal.JacksonTypes;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.TypeFactory;

/** Has a mapper bind the parts of any value that belong to Jackson, outside any call of its own. */
final class MapperBinder extends JacksonBinder {
  private final JsonMapper mapper;

  // With no call there is no view, so the answer for a class is always the same.
  private final Map<Class<?>, Boolean> read = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> written = new ConcurrentHashMap<>();

  /** Takes a mapper that has the module. */
  MapperBinder(JsonMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public boolean reads(Type type) {
    return read.computeIfAbsent(
        JacksonTypes.rawOf(type),
        raw ->
            new ReadingBinder(mapper._deserializationContext(), TypeFactory.unknownType(), null)
                .reads(raw));
  }

  @Override
  public @Nullable Object fromJson(String json, Type type) {
    try {
      return mapper.readValue(json, mapper.constructType(type));
    } catch (ViolationException e) {
      throw new ValidationException(e.violations());
    }
  }

  @Override
  public boolean writes(Object value) {
    return written.computeIfAbsent(
        value.getClass(),
        type -> new WritingBinder(mapper._serializationContext(), null).writes(value));
  }

  @Override
  public String toJson(Object value) {
    return mapper.writeValueAsString(value);
  }
}
