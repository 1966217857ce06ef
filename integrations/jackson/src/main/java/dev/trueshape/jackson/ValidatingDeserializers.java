package dev.trueshape.jackson;

import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.internal.JacksonTypes;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.type.TypeFactory;

/**
 * Claims validated types, and the containers around them too: Jackson's own would stop at the first
 * bad item.
 */
final class ValidatingDeserializers extends Deserializers.Base implements KeyDeserializers {
  private final ValidationOptions options;

  ValidatingDeserializers(ValidationOptions options) {
    this.options = options;
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    return JacksonTypes.isValidatedClass(type);
  }

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return find(type, null);
  }

  @Override
  public @Nullable ValueDeserializer<?> findReferenceDeserializer(
      ReferenceType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      @Nullable TypeDeserializer contentTypeIds,
      @Nullable ValueDeserializer<?> content) {
    return find(type, contentTypeIds);
  }

  @Override
  public @Nullable ValueDeserializer<?> findArrayDeserializer(
      ArrayType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      @Nullable TypeDeserializer contentTypeIds,
      @Nullable ValueDeserializer<?> content) {
    return find(type, contentTypeIds);
  }

  @Override
  public @Nullable ValueDeserializer<?> findCollectionDeserializer(
      CollectionType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      @Nullable TypeDeserializer contentTypeIds,
      @Nullable ValueDeserializer<?> content) {
    return find(type, contentTypeIds);
  }

  @Override
  public @Nullable ValueDeserializer<?> findMapDeserializer(
      MapType type,
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      @Nullable KeyDeserializer keys,
      @Nullable TypeDeserializer contentTypeIds,
      @Nullable ValueDeserializer<?> content) {
    return find(type, contentTypeIds);
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return JacksonTypes.isValidatedClass(type.getRawClass())
        ? new ValidatingDeserializer.OfKeys(
            config.getTypeFactory().constructMapType(Map.class, type, TypeFactory.unknownType()),
            options)
        : null;
  }

  /** Items that are wrapped in Jackson's type ids can only be unwrapped by Jackson. */
  private @Nullable ValueDeserializer<?> find(
      JavaType type, @Nullable TypeDeserializer contentTypeIds) {
    return contentTypeIds == null && JacksonTypes.isValidated(type)
        ? new ValidatingDeserializer(type, options)
        : null;
  }
}
