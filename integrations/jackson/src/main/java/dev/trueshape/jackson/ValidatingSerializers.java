package dev.trueshape.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.Serializers;

/** Offers one serializer for all validated types. */
final class ValidatingSerializers implements Serializers {
  private final ValueSerializer<Object> serializer;

  ValidatingSerializers(ValueSerializer<Object> serializer) {
    this.serializer = serializer;
  }

  @Override
  public @Nullable ValueSerializer<?> findSerializer(
      SerializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      JsonFormat.@Nullable Value format) {
    return JacksonTypes.isValidatedClass(type.getRawClass()) ? serializer : null;
  }
}
